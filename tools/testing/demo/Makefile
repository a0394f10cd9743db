# SPDX-License-Identifier: GPL-2.0
# "keyboard" is for the guest, and is the default. "watch" is for the host.

include ../lib/programs.mk

VPATH += ../sim
TEST_CFLAGS += -I../sim

all: $(O)/keyboard
$(O)/keyboard: LDFLAGS += -static
$(O)/watch: LDLIBS += -lpng
$(O)/watch: $(addprefix $(O)/,render.o picture.o bus-model.o ks0108-model.o vcd.o)
