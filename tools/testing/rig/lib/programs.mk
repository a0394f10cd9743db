# SPDX-License-Identifier: GPL-2.0
# What the Makefiles of the test programs share. O is the output folder, and
# KSELFTEST the one with kselftest_harness.h.

RIG	:= $(dir $(lastword $(MAKEFILE_LIST)))..
CFLAGS	?= -O2 -g
TEST_CFLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra -Werror \
	       -I. -I$(RIG)/lib $(if $(KSELFTEST),-isystem $(KSELFTEST))
VPATH	:= $(RIG)/lib

.PHONY: all tidy-flags
.SECONDARY:
all:

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(TEST_CFLAGS) $(CFLAGS) -MMD -MP -MT $@ -c -o $@ $<

$(O)/%: $(O)/%.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

tidy-flags:
	@echo $(TEST_CFLAGS)

-include $(wildcard $(O)/*.d)
