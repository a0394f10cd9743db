#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make install" and "make uninstall" from a git URL, in a clean root.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
VERSION_EARLIER=${VERSION_EARLIER:-1.0.0}
# shellcheck source=tools/testing/cases/package/root.sh
. "$TESTING/cases/package/root.sh"
# shellcheck source=tools/testing/cases/package/source.sh
. "$TESTING/cases/package/source.sh"
# shellcheck source=tools/testing/cases/package/checks.sh
. "$TESTING/cases/package/checks.sh"
# shellcheck source=tools/testing/cases/package/settings.sh
. "$TESTING/cases/package/settings.sh"
# shellcheck source=tools/testing/cases/package/initramfs.sh
. "$TESTING/cases/package/initramfs.sh"
# shellcheck source=tools/testing/cases/package/later-kernel.sh
. "$TESTING/cases/package/later-kernel.sh"
# shellcheck source=tools/testing/cases/package/pi-os.sh
. "$TESTING/cases/package/pi-os.sh"

PREFIX_USED=/usr/local
CLONE=/root/clone
# deb.sh has the host's Debian, so between them the suites meet both versions of DKMS.
if [ "$SUITE" = bookworm ]; then SUITE=trixie; else SUITE=bookworm; fi

clone_make() {
	in_root make -C $CLONE "$@"
}

install_now() {
	in_root git -C $CLONE checkout -q main && clone_make install
}

remove_all() {
	clone_make uninstall
}

root_new "git-$VERSION_EARLIER"
use_initramfs
make_repository "$WORK/share/source"
in_root cp -R /mnt/source /root/origin
in_root git clone -q file:///root/origin $CLONE
echo "somebody else's" | root_write /usr/local/share/consolefonts/other.psf
remember_footprint

check "make install asks a user for sudo" refuses "sudo make install" \
	in_root setpriv --reuid nobody --regid nogroup --clear-groups make -C /mnt/source install
check "make install refuses a PREFIX that udev does not read" \
	refuses "not '/opt/a b'" clone_make install PREFIX='/opt/a b'
check "make uninstall with nothing installed says so" says 'nothing to remove' remove_all
in_root git -C $CLONE checkout -q main
check_32_bit_refusal
check "none of these changes anything" nothing_changed
in_root git -C $CLONE checkout -q earlier

check "make install installs, with what it needs ($SUITE)" says '' clone_make install
check_first_install
check_upgrades
check "the clone has no file of root's making" \
	same "$(in_root git -C $CLONE status --porcelain --ignored)" ''

check_removal

echo "the user's" | root_write /usr/local/bin/ks0108ctl
remember_footprint
check "make install does not overwrite a file of the user's" \
	refuses '^  /usr/local/bin/ks0108ctl$' install_now
check "make install DESTDIR= succeeds" clone_make install DESTDIR='/root/a stage'
check "and fills that folder" in_root ls "/root/a stage/usr/src/ks0108fb-$VERSION_NOW/dkms.conf" \
	'/root/a stage/usr/local/bin/ks0108ctl'
check "neither changes the system" nothing_changed
in_root rm /usr/local/bin/ks0108ctl

check_bare_system
offer_package linux-headers-rpi-2712
check "make install succeeds once apt has the Pi's headers" install_now
check "and has installed them" in_root dpkg -L linux-headers-rpi-2712

# The record, not the clone, says what to remove.
in_root git -C $CLONE checkout -q earlier
check "version $VERSION_EARLIER removes this one" remove_all
check "all of it" same "$(footprint | grep ks0108)" ''
