# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The whole real way: the shipped overlay on the Pi's own tree and pinctrl-bcm2835, with the
# glass decoded from the stores to the GPIO registers.

# shellcheck source=tools/testing/rig/overlay/lib.sh
. "$TESTING/rig/overlay/lib.sh"
# shellcheck source=tools/testing/rig/guest/hd44780.sh
. "$TESTING/rig/guest/hd44780.sh"

vm_ks0108() {
	quietly locked "$BUILD/overlays.lock" make -C "$TOP" overlays
	vm_overlay "$BUILD/overlays/ks0108.dtbo"
	vm_programs rig/watch keyboard
	# shellcheck disable=SC2034 # for vm_qemu
	VM_APPEND='fbcon=font:VGA8x8'
}

vm_hd44780() {
	overlay_setup hd44780-ead
	merged merge "$VM/board.dtb" ea_d20040ar
	vm_hd44780_software
}

# vm_watched NAME [ks0108|hd44780]: like vm_new, with that overlay applied and no simulator.
vm_watched() {
	need libpng-dev
	vm_new "$1"
	rm "$GUEST/usr/lib/modules/$K_RELEASE/lcd-sim.ko"
	"vm_${2:-ks0108}"
	vm_add "$TESTING/rig/watch/console.sh" /console.sh
	WATCH=$BUILD/demo/watch-${2:-ks0108}
	quietly locked "$BUILD/demo.lock" make -C "$TESTING/rig/watch" O="$BUILD/demo" "$WATCH"
}

# vm_watch JOB [PNG]: like vm_run, with the output of watch.c. The guest gets standard input.
vm_watch() (
	vm_pack "$1" || exit
	mkfifo "$VM/trace"
	exec 3<&0
	vm_qemu -serial stdio -trace memory_region_ops_write -D "$VM/trace" <&3 >/dev/null \
		2>"$VM/qemu.log" &
	trap 'kill $! 2>/dev/null; wait; rm -f "$VM/trace" "$VM/initrd"' EXIT
	trap 'exit 1' INT TERM
	shift
	"$WATCH" "$@" <"$VM/trace"
)
