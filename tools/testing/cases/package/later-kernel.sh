# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A later kernel against which the driver does not compile, and the manual's way out.

LATER=9.1.0+rpt-rpi-v8

# offer_later_headers: they call DKMS as Debian's do, and every build with them fails.
offer_later_headers() {
	folder=/srv/linux-headers-later/usr/lib/modules/$LATER/build
	printf '%s=y\n' CONFIG_GPIOLIB CONFIG_FB_DEFERRED_IO | root_write $folder/.config
	echo | root_write $folder/include/changed.h
	# shellcheck disable=SC2016 # for make
	echo '$(error an interface has changed)' | root_write $folder/Makefile
	write_script /srv/linux-headers-later/DEBIAN/postinst \
		"run-parts --exit-on-error --arg=$LATER /etc/kernel/header_postinst.d"
	offer_package linux-headers-later
}

# The first example under that heading of the manual.
way_out() {
	awk '/^#/ { ours = /apt stops/ } ours && /^    / { found = 1; print } found && !/^    / { exit }' \
		"$TOP/Documentation/install.md" | sed 's/sudo //g'
}

check_later_kernel() {
	offer_later_headers
	check "apt stops at a kernel that cannot build the driver" \
		refuses 'ks0108fb' in_root apt-get install -y linux-headers-later
	check "and cannot go on by itself" fails in_root apt-get install -y --fix-broken
	check "the manual's way out succeeds" in_root sh -exc "$(way_out)"
	check "and leaves nothing half installed" same "$(in_root dpkg --audit)" ''
	check "the other kernels keep the driver" built_for "$VERSION_NOW" "$FIRST" "$SECOND"
	quietly in_root apt-get purge -y linux-headers-later
	in_root rm -rf /lib/modules/$LATER
}
