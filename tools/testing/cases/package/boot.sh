# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Boot the emulated Pi with what is installed in ROOT, under Debian's systemd and udev.

# shellcheck source=tools/testing/rig/overlay/lib.sh
. "$TESTING/rig/overlay/lib.sh"
# shellcheck source=tools/testing/rig/guest/hd44780.sh
. "$TESTING/rig/guest/hd44780.sh"

# apply_installed OVERLAY SIMULATOR PARAMETER...: with its pins moved to that simulator's lines.
apply_installed() {
	overlay_setup "$1"
	BOARD=$VM/board.dtb DTBO=$ROOT$FIRMWARE/$1.dtbo
	fdtput -t s "$BOARD" /__symbols__ gpio "/$2"
	shift 2
	# shellcheck disable=SC2046 # a list of parameters
	merged merge "$VM/merged.dtb" $(seq 0 7 | sed 's/.*/pin_d&=&/') pin_en=8 pin_rs=9 "$@"
	mv "$VM/merged.dtb" "$BOARD"
}

# guest_installed NAME TOOLS.deb: a guest with the root's module, overlay and udev rule, and with
# the arm64 tools package and no more than it says that it depends on.
guest_installed() {
	vm_new "$1"
	vm_add "$ROOT/usr/lib/modules/$FIRST/updates/dkms/ks0108fb.ko"* /tmp/module
	xz -dcf "$GUEST/tmp/module" >"$GUEST/usr/lib/modules/$FIRST/ks0108fb.ko"
	for file in /etc/passwd /etc/group /usr/lib/udev/rules.d/60-ks0108fb.rules \
		/usr/share/ks0108fb; do
		vm_add "$ROOT$file" "$file"
	done
	dpkg-deb --fsys-tarfile "$2" | tar x -C "$GUEST" --keep-directory-symlink
	# shellcheck disable=SC2046 # a list of names
	vm_packages systemd udev util-linux \
		$(dpkg-deb -f "$2" Depends | sed 's/ *[(|][^,]*//g; s/,//g')

	vm_overlay "$TESTING/cases/package/simulator.dts"
	apply_installed ks0108 sim0 pin_cs1=11 pin_cs2=12 pin_cs3=13 pin_reset=15

	# The rig's first process becomes a service that runs when the boot is over.
	vm_add "$TESTING/rig/guest/job.service" /etc/systemd/system/job.service
	vm_add "$TESTING/cases/package/guest.sh" /package.sh
	echo 0123456789abcdef0123456789abcdef >"$GUEST/etc/machine-id"
	ln -s busybox "$GUEST/usr/bin/sh"
	# shellcheck disable=SC2034 # for vm_run
	VM_APPEND="rdinit=/usr/lib/systemd/systemd systemd.unit=job.service systemd.show_status=0
		systemd.getty_auto=0 systemd.mask=getty.target systemd.mask=systemd-logind.service"

	in_root ks0108ctl pattern --size 192x64 --output - >"$GUEST/pattern.pbm"
}

# guest_run FUNCTION: one of guest.sh.
guest_run() {
	echo ". /package.sh; $1" >"$VM/job.sh"
	vm_run "$VM/job.sh"
}

# check_boots TOOLS.deb
check_boots() {
	guest_installed package-fb1 "$1"
	vm_overlay "$TESTING/rig/vm/hdmi.dts"
	wants=etc/systemd/system/multi-user.target.wants
	mkdir "$GUEST/$wants"
	cp -P "$ROOT/$wants/ks0108-console.service" "$GUEST/$wants"
	guest_run after_hdmi

	guest_installed package-fb0 "$1"
	vm_overlay "$TESTING/cases/package/second-panel.dts"
	vm_overlay "$TESTING/cases/hd44780/sim.dts"
	apply_installed hd44780-ead hd eight_bit
	vm_hd44780_driver
	vm_module loop vfat nls_cp437 nls_ascii nls_utf8
	guest_run without_hdmi
}
