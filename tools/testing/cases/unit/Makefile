# SPDX-License-Identifier: GPL-2.0
# The model, and the driver's own convert, plan, bus and readback, on the host.

CFLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
include ../../rig/lib/programs.mk

DRIVER	?= ../../../../drivers
FOLDERS	:= $(addprefix $(DRIVER)/,bus bus/gpio bus/mcp23x17 panel panel/plan)
VPATH	+= $(RIG)/sim $(FOLDERS)
TEST_CFLAGS += -I$(RIG)/sim $(FOLDERS:%=-I%) -I$(O)/include

MODEL	:= $(addprefix $(O)/,bus-model.o expander-model.o hd44780-model.o ks0108-model.o vcd.o)
PARTS	:= $(addprefix $(O)/,bus.o convert.o plan.o readback.o scroll.o stream.o strobe.o)
TESTS	:= $(patsubst %.c,$(O)/%,$(wildcard test-*.c))

all: $(TESTS)
$(TESTS): $(MODEL) $(PARTS) $(O)/fake-pi.o $(O)/picture.o

# Each kernel header that those parts include is fake-kernel.h.
HEADERS := $(patsubst %,$(O)/include/linux/%.h,bitmap bitops bitrev bits delay errno gpio/consumer \
	     kernel ktime sched sort string types)
$(PARTS) $(TESTS:=.o) $(O)/fake-pi.o tidy-flags: | $(HEADERS)

$(HEADERS):
	@mkdir -p $(@D)
	@case $(@F) in types.h | errno.h) echo '#include_next <linux/$(@F)>' ;; esac >$@
	@echo '#include "fake-kernel.h"' >>$@
