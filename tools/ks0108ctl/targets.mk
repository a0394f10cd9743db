# SPDX-License-Identifier: GPL-2.0

.PHONY: tools ks0108ctl
tools: ks0108ctl fonts ## ks0108ctl and its console fonts

ks0108ctl:
	$(MAKE) -C tools/ks0108ctl O=$(BUILD)
