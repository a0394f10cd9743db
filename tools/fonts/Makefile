# SPDX-License-Identifier: GPL-2.0
# Builds small PSF console fonts in $(O)/fonts from X11's bitmap fonts; Pi kernels have none under
# 8x8. 8x13B is the status screen's title. The files are the same for every architecture.

here := $(patsubst %/,%,$(dir $(abspath $(lastword $(MAKEFILE_LIST)))))

O ?= $(abspath $(here)/../../build)
PREFIX ?= /usr/local
X11_FONTS ?= /usr/share/fonts/X11/misc
BDF2PSF_DATA ?= /usr/share/bdf2psf
X11_COPYRIGHT ?= /usr/share/doc/xfonts-base/copyright

names := $(patsubst %,ks0108-%.psf,6x8 5x8 5x7 4x6 8x13B)
out := $(O)/fonts
work := $(O)/fonts.objs
destination = $(DESTDIR)$(PREFIX)/share/consolefonts
notice = $(DESTDIR)$(PREFIX)/share/doc/ks0108ctl/copyright.fonts

# 256 glyphs of Western European text and box lines, chosen as for Debian's own console fonts.
sets := $(addprefix $(BDF2PSF_DATA)/,ascii.set linux.set fontsets/Lat15.256)
symbols := $(subst $() ,+,$(sets))+:$(BDF2PSF_DATA)/useful.set

.PHONY: all notice install uninstall clean prepare
.DELETE_ON_ERROR:
.SECONDARY:
all: $(addprefix $(out)/,$(names))

prepare:
	@command -v pcf2bdf >/dev/null && command -v bdf2psf >/dev/null && \
		test -d $(X11_FONTS) || { \
		echo "The console fonts need: apt install --no-remove $$(cat $(here)/build-packages)" >&2; \
		exit 1; }
	@mkdir -p $(out) $(work)

$(work)/%.bdf: | prepare
	pcf2bdf -o $@ $(X11_FONTS)/$*.pcf.gz

$(work)/5x8-wide.bdf: $(work)/5x8.bdf $(here)/widen.awk
	awk -f $(here)/widen.awk $< >$@

# bdf2psf takes each glyph from the first font that has it.
define convert
	bdf2psf --fb --log $(work)/$(@F).log $(subst $() ,+,$^) \
		$(BDF2PSF_DATA)/standard.equivalents $(symbols) 256 $@
endef

# The only 6x8 font has nothing but ASCII.
$(out)/ks0108-6x8.psf: $(work)/clR6x8.bdf $(work)/5x8-wide.bdf
	$(convert)

$(out)/ks0108-%.psf: $(work)/%.bdf
	$(convert)

# Whoever passes the fonts on must pass their notices on too.
notice: $(work)/notice
$(work)/notice: $(X11_COPYRIGHT) | prepare
	echo "The console fonts ks0108-*.psf are made from X11 fonts with these notices." >$@
	echo >>$@
	awk '/^[^ \t]/ { ours = /^font-(misc|schumacher)-misc\// } ours' $< >>$@
	@grep -q 'Dale Schumacher' $@ || { echo "$< lacks the 6x8 font's notice" >&2; exit 1; }

install: all notice
	install -D -m 644 -t "$(destination)" $(addprefix $(out)/,$(names))
	install -D -m 644 $(work)/notice "$(notice)"

uninstall:
	rm -f $(foreach name,$(names),"$(destination)/$(name)") "$(notice)"

clean:
	rm -rf $(out) $(work)
