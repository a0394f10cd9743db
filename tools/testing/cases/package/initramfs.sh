# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Debian's initramfs-tools, set up as on Raspberry Pi OS, with a panel bound.

# Another model's kernel. It shares the first one's headers, so ccache has its modules.
FLAVOUR=6.12.1+rpt-rpi-2712
COPY_HOOK=/etc/initramfs/post-update.d/z50-firmware

# write_script FILE LINE...
write_script() {
	script=$1
	shift
	printf '%s\n' '#!/bin/sh' "$@" | root_write "$script"
	in_root chmod 755 "$script"
}

copy_to_firmware() {
	# shellcheck disable=SC2016 # for the hook
	write_script $COPY_HOOK 'cp "$2" "/boot/firmware/initramfs-$1"'
}

use_initramfs() {
	quietly in_root apt-get install -y initramfs-tools zstd
	# The root is on no disk.
	printf '%s\n' MODULES=dep RESUME=none BUSYBOX=n COMPRESSLEVEL=1 \
		'dep_add_modules_mount() { :; }' | root_write /etc/initramfs-tools/conf.d/pi
	copy_to_firmware

	echo 'of:Nks0108T(null)Csamsung,ks0108' | root_write /sys/devices/platform/ks0108/modalias
	in_root mkdir -p /sys/devices/platform/ks0108/graphics/fb0 /sys/class/graphics
	in_root ln -s ../../devices/platform/ks0108/graphics/fb0 /sys/class/graphics
	# On a PC, Debian 13 takes in no display's driver.
	echo 'uname() { if [ "$*" = -m ]; then echo aarch64; else command uname "$@"; fi; }' |
		root_write /etc/initramfs-tools/conf.d/arm64
	for kernel in "$FIRST" "$SECOND" $FLAVOUR; do
		echo CONFIG_RD_ZSTD=y | root_write "/boot/config-$kernel"
	done
}

# make_image KERNEL
make_image() {
	quietly in_root update-initramfs -c -k "$1"
}

# module_sums FOLDER: of the copies of ks0108fb below it, unpacked.
module_sums() {
	in_root find "$1" -name 'ks0108fb.ko*' -exec xz -dcf {} + | sha256sum
}

# holds_installed KERNEL...: each one's image, and the firmware's copy, has the module of /lib.
holds_installed() {
	for kernel; do
		in_root rm -rf /tmp/image &&
			in_root cmp "/boot/initrd.img-$kernel" "/boot/firmware/initramfs-$kernel" &&
			in_root unmkinitramfs "/boot/initrd.img-$kernel" /tmp/image &&
			in_root find /tmp/image | grep '/ks0108fb\.ko' &&
			same "$(module_sums /tmp/image)" "$(module_sums "/lib/modules/$kernel/")" ||
			return
	done
	in_root rm -r /tmp/image
}

# hold_none KERNEL...
hold_none() {
	for kernel; do
		in_root cmp "/boot/initrd.img-$kernel" "/boot/firmware/initramfs-$kernel" &&
			in_root lsinitramfs "/boot/initrd.img-$kernel" >"$WORK/listing" &&
			grep -qx init "$WORK/listing" && fails grep ks0108 "$WORK/listing" || return
	done
}

make_earlier_images() {
	quietly add_headers $FLAVOUR "$FIRST_DIR"
	make_image "$FIRST"
	make_image $FLAVOUR
	check "with a panel bound, each flavour's image takes in $VERSION_EARLIER" \
		holds_installed "$FIRST" $FLAVOUR
	in_root cp "/boot/initrd.img-$FIRST" /root/earlier.img
}

check_upgraded_images() {
	check "upgrade: each flavour's image has the new module, and so has the firmware's copy" \
		holds_installed "$FIRST" $FLAVOUR
	check "upgrade: with no complaint" fails said 'STILL HOLDS'
	check "upgrade: an image that is up to date is left alone" same "$(refresh 2>&1)" ''
	quietly in_root dkms remove -m ks0108fb -v "$VERSION_NOW" -k $FLAVOUR
	in_root rm -rf /lib/modules/$FLAVOUR /usr/src/linux-headers-$FLAVOUR \
		/boot/initrd.img-$FLAVOUR /boot/firmware/initramfs-$FLAVOUR
}

refresh() {
	in_root "$PREFIX_USED/share/ks0108fb/refresh-initramfs"
}

# stays_whole IMAGE...: the refresh fails and names them, and they are still the earlier release's.
stays_whole() {
	refuses 'sudo update-initramfs' refresh || return
	for image; do
		grep -F "$image STILL HOLDS" "$WORK/said" && in_root cmp /root/earlier.img "$image" ||
			return
	done
}

check_failed_rebuilds() {
	own=/boot/initrd.img-$FIRST copy=/boot/firmware/initramfs-$FIRST
	in_root cp /root/earlier.img "$own"
	in_root cp /root/earlier.img "$copy"

	echo update_initramfs=no | root_write /etc/initramfs-tools/update-initramfs.conf
	check "with updates switched off, the stale images are named" stays_whole "$own" "$copy"
	echo update_initramfs=yes | root_write /etc/initramfs-tools/update-initramfs.conf

	# shellcheck disable=SC2016 # for the hooks
	write_script /etc/initramfs-tools/hooks/broken '[ "$1" = prereqs ]'
	check "a rebuild that fails leaves both images whole" stays_whole "$own" "$copy"
	in_root rm /etc/initramfs-tools/hooks/broken

	# shellcheck disable=SC2016
	write_script $COPY_HOOK 'head -c 4096 "$2" >"/boot/firmware/initramfs-$1"' false
	check "so does a copy to the firmware that stops halfway" stays_whole "$copy"
	copy_to_firmware
	check "the next run finds that the copy alone is stale" refresh
	check "and mends it" holds_installed "$FIRST"
}
