# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What "make install" and "make uninstall" start with: a work folder, and the record of the files.

# Not in the clone, where root's files would be in the way of the user's next build.
WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
trap 'exit 1' HUP INT TERM
BUILD=$WORK/build XDG_CACHE_HOME=$WORK
# shellcheck source=tools/packaging/lib.sh
. "$TOP/tools/packaging/lib.sh"

# A line for each file that was installed, and for each folder that had to be made. It lets any
# version of the source remove any other.
MANIFEST=/var/lib/ks0108fb/installed-files

# may_change_system TARGET
may_change_system() {
	[ "$(id -u)" = 0 ] || die "this needs root; run 'sudo make $1'"
	[ "$1" = install ] || [ ! -f $MANIFEST ] || return 0
	for package in ks0108fb-dkms ks0108ctl; do
		! installed $package ||
			die "the package $package is installed; run 'sudo apt purge $package'"
	done
}

# Take the recorded version out of DKMS and delete its files. The overlays' copies stay.
remove_recorded() {
	old=$(sed -n 's,^/usr/src/ks0108fb-\(.*\)/dkms.conf$,\1,p' $MANIFEST)
	if command -v dkms >/dev/null && [ -n "$(dkms status -m ks0108fb -v "$old")" ]; then
		say "removing ks0108fb $old from DKMS"
		quietly dkms remove -m ks0108fb -v "$old" --all
	fi
	# Backwards, so that a folder comes after what is in it. One that others use stays.
	LC_ALL=C sort -r $MANIFEST | while read -r path; do
		case $path in
		*/) rmdir "$path" 2>/dev/null || : ;;
		*) rm -f "$path" ;;
		esac
	done
}

# Neither runs in a chroot.
reload_daemons() {
	[ ! -d /run/systemd/system ] || systemctl daemon-reload
	[ -S /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=graphics --subsystem-match=misc
}
