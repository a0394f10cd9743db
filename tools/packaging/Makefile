# SPDX-License-Identifier: GPL-2.0
# Which file goes where, for the packages and for "make install" alike. This only fills DESTDIR.

here := $(patsubst %/,%,$(dir $(abspath $(lastword $(MAKEFILE_LIST)))))
top := $(abspath $(here)/../..)

O ?= $(top)/build
PREFIX ?= /usr/local

version := $(file <$(top)/tools/lib/version)
tool_make = $(MAKE) O=$(O) PREFIX=$(PREFIX) WERROR= -C
driver := $(shell cd $(top)/drivers && find . -name '*.[ch]' ! -name '*.mod.c' -o -name Makefile)
source = $(DESTDIR)/usr/src/ks0108fb-$(version)
manuals := $(wildcard $(patsubst %,$(top)/Documentation/%.md,install ks0108ctl troubleshooting))
prefix = $(DESTDIR)$(PREFIX)

.PHONY: all version stage-driver stage-tools stage-system
all:
	$(MAKE) -C $(top) BUILD=$(O) overlays
	$(tool_make) $(top)/tools/ks0108ctl
	$(tool_make) $(top)/tools/fonts all notice

version:
	@echo $(version)

stage-driver: all
	for file in $(driver); do \
		install -D -m 644 $(top)/drivers/$$file "$(source)/$$file" || exit; \
	done
	sed 's/#MODULE_VERSION#/$(version)/' $(here)/dkms.conf >"$(source)/dkms.conf"
	install -D -m 644 -t "$(prefix)/share/ks0108fb/overlays" $(O)/overlays/*.dtbo \
		$(top)/dt-bindings/overlays/README
	install -m 755 -t "$(prefix)/share/ks0108fb" $(here)/firmware-overlays $(here)/next-steps

stage-tools: all
	$(tool_make) $(top)/tools/ks0108ctl install
	$(tool_make) $(top)/tools/fonts install
	install -D -m 644 -t "$(prefix)/share/doc/ks0108ctl" $(manuals)

# In a package debhelper places these, since their folders differ from one Debian to the next.
stage-system:
	install -D -m 644 -t "$(prefix)/lib/udev/rules.d" $(here)/udev/60-ks0108fb.rules
	install -D -m 644 -t "$(prefix)/lib/systemd/system" $(here)/systemd/ks0108-console.service
