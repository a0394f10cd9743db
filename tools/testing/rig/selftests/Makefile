# SPDX-License-Identifier: GPL-2.0
# Static, so that they run in a guest with no C library, or copied to a Pi.

LDFLAGS	+= -static
include ../lib/programs.mk

CASES := $(addprefix ../../cases/,driver fbdev stress)
VPATH += $(CASES)
TESTS := $(patsubst %.c,$(O)/%,$(notdir $(wildcard $(CASES:=/*.c))))

all: $(TESTS)
$(TESTS): $(addprefix $(O)/,console.o fb.o picture.o rig.o)
