# SPDX-License-Identifier: GPL-2.0

LDFLAGS	+= -static
include ../../rig/lib/programs.mk

all: $(O)/crash
$(O)/crash: $(addprefix $(O)/,console.o fb.o picture.o rig.o)
