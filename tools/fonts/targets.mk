# SPDX-License-Identifier: GPL-2.0

.PHONY: fonts
fonts:
	$(MAKE) -C tools/fonts O=$(BUILD)
