# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The whole real way: the shipped overlay on the Pi's own tree and pinctrl-bcm2835, with the
# glass decoded from the stores to the GPIO registers.

# vm_watched NAME: like vm_new, with the overlay applied and no simulator.
vm_watched() {
	need libpng-dev
	vm_new "$1"
	rm "$GUEST/usr/lib/modules/$K_RELEASE/lcd-sim.ko"
	quietly locked "$BUILD/overlays.lock" make -C "$TOP" overlays
	vm_overlay "$BUILD/overlays/ks0108.dtbo"
	vm_programs demo keyboard
	vm_add "$TESTING/demo/console.sh" /console.sh
	quietly locked "$BUILD/demo.lock" make -C "$TESTING/demo" O="$BUILD/demo" "$BUILD/demo/watch"
	VM_APPEND='fbcon=font:VGA8x8'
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
	"$BUILD/demo/watch" "$@" <"$VM/trace"
)
