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
		says 'add this line' in_root /usr/share/ks0108fb/next-steps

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
