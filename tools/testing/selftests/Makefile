# SPDX-License-Identifier: GPL-2.0
# Static, so that they run in a guest with no C library, or copied to a Pi.

LDFLAGS	+= -static
include ../lib/programs.mk

TESTS := $(patsubst %.c,$(O)/%,$(wildcard *.c))

all: $(TESTS)
$(TESTS): $(addprefix $(O)/,console.o fb.o picture.o rig.o)
