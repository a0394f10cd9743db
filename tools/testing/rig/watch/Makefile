# SPDX-License-Identifier: GPL-2.0
# "keyboard" is for the guest, and is the default. "watch-PANEL" is for the host.

include ../lib/programs.mk

CTL := ../../../ks0108ctl
VPATH += ../sim $(CTL)
TEST_CFLAGS += -I../sim -I$(CTL) -isystem /usr/include/freetype2

all: $(O)/keyboard
$(O)/keyboard: LDFLAGS += -static

WATCHERS := $(O)/watch-ks0108 $(O)/watch-hd44780
$(WATCHERS): LDLIBS += -lpng
$(WATCHERS): $(addprefix $(O)/,watch.o render.o picture.o bus-model.o vcd.o)
$(O)/watch-ks0108: $(O)/ks0108-model.o
$(O)/watch-hd44780: LDLIBS += -lfreetype -lunistring -lz
$(O)/watch-hd44780: $(addprefix $(O)/,hd44780-model.o hd44780/font.o hd44780/rom.o font/font.o \
		    font/find.o font/freetype.o font/psf.o font/raw.o picture/image.o \
		    base/charset.o base/infile.o base/util.o)
