# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The overlays' copies among other people's files, and the advice, with the package installed.

overlays() {
	in_root /usr/share/ks0108fb/firmware-overlays "$@"
}

# keeps_users_overlay PATTERN ACTION
keeps_users_overlay() {
	says "$1" overlays "$2" && same "$(cat "$ROOT$FIRMWARE/ks0108.dtbo")" "the user's"
}

check_firmware_folders() {
	echo "the user's" | root_write "$FIRMWARE/ks0108.dtbo"
	check "an overlay that was changed is not replaced" keeps_users_overlay 'not ours' install
	check "nor removed" keeps_users_overlay 'was changed' remove
	check "one that was there before us is not replaced" keeps_users_overlay 'not ours' install
	overlays remove
	check "nor removed" in_root rm "$FIRMWARE/ks0108.dtbo"

	in_root mv /boot /boot.kept
	echo dtoverlay=ks0108-other | root_write /boot/firmware/config.txt
	overlays install
	check "a boot partition without an overlays folder gets one" overlays_in "$FIRMWARE"
	overlays remove
	check "which goes with the overlays" same "$(ls "$ROOT/boot/firmware")" config.txt
	check "another overlay's line is not taken for ours" \
		says 'add these lines at the end' in_root /usr/share/ks0108fb/next-steps

	in_root rm -r /boot/firmware
	in_root mkdir /boot/overlays
	overlays install
	check "an older system gets the overlays in /boot/overlays" overlays_in /boot/overlays
	for overlay in "$TOP"/dt-bindings/overlays/*-overlay.dts; do
		overlay=$(basename "$overlay" -overlay.dts)
		echo "dtoverlay=$overlay,pin_en=4" | root_write /boot/config.txt
		check "a line for $overlay is not asked for again" \
			says ' /boot/config.txt already loads' in_root /usr/share/ks0108fb/next-steps
	done
	overlays remove
	check "that folder stays, empty" in_root rmdir /boot/overlays
	in_root rm -r /boot
	in_root mv /boot.kept /boot
}

# copies_are PREFIX...: the boot partition has our overlay under these prefixes alone.
copies_are() {
	same "$(cd "$ROOT/boot/firmware" && find . -name '*ks0108.dtbo' | sort)" \
		"$(for prefix; do echo "./${prefix}ks0108.dtbo"; done | sort)"
}

check_firmware_prefixes() {
	in_root cp -a /boot/firmware /boot/kept
	printf '%s\r\n' os_prefix=shared/ '[pi5]' 'include more.txt' '#os_prefix=old/' |
		root_write /boot/firmware/config.txt
	printf '%s\n' ' os_prefix=new/' 'include more.txt' | root_write /boot/firmware/more.txt
	for file in new/overlays/README old/overlays/README shared/overlays/other.dtbo; do
		echo | root_write "/boot/firmware/$file"
	done
	overlays install
	check "an os_prefix gets the overlays" overlays_in /boot/firmware/new/overlays
	check "unless it has no README, or is a comment" copies_are overlays/ new/overlays/

	printf '%s\n' overlay_prefix=mine/ '[pi4]' overlay_prefix=ov- |
		root_write /boot/firmware/config.txt
	in_root rm /boot/firmware/new/overlays/hd44780-ead.dtbo
	check "an overlay_prefix that is not there is named" \
		says 'overlay_prefix names /boot/firmware/mine,' overlays install
	check "an os_prefix that was in use is kept up" overlays_in /boot/firmware/new/overlays
	in_root mkdir /boot/firmware/mine
	overlays install
	check "an overlay_prefix gets them, be it a folder or not" \
		copies_are overlays/ new/overlays/ mine/ ov-
	overlays remove
	check "and all are removed" copies_are
	in_root rm -r /boot/firmware
	in_root mv /boot/kept /boot/firmware
}
