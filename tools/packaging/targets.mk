# SPDX-License-Identifier: GPL-2.0

.PHONY: deb install uninstall
deb: ## the DKMS and tools packages, for this machine or ARCH=arm64
	@tools/packaging/build-deb

install: ## as root: the driver through DKMS, the overlays, the udev rules and ks0108ctl
	@tools/packaging/install

uninstall: ## as root: remove what "make install" installed
	@tools/packaging/uninstall
