# SPDX-License-Identifier: GPL-2.0
# For programs that are DRM clients, one from each source in the folder. SYSROOT has libdrm.

KMS	:= $(dir $(lastword $(MAKEFILE_LIST)))
include $(KMS)../lib/programs.mk

VPATH	+= $(KMS)
TEST_CFLAGS += --sysroot=$(SYSROOT) -I$(KMS) -isystem $(SYSROOT)/usr/include/libdrm
LDFLAGS	+= -static --sysroot=$(SYSROOT) -L$(SYSROOT)/usr/lib/aarch64-linux-gnu
LDLIBS	+= -ldrm

PROGRAMS := $(patsubst %.c,$(O)/%,$(wildcard *.c))
all: $(PROGRAMS)
$(PROGRAMS): $(addprefix $(O)/,kms.o console.o fb.o picture.o rig.o)
