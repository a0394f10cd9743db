# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Shell functions for jobs in the guest.

DRIVER=/sys/bus/platform/drivers/ks0108fb

kernel_log_clean() {
	dmesg >/tmp/kernel.log || return
	grep -q 'Booting Linux' /tmp/kernel.log || { echo "the log has overflowed"; return 1; }
	splats='WARNING:|BUG:|UBSAN:|Oops|INFO: |leaks \('
	# An allocation that was made to fail prints a trace too. Any other trace counts.
	injected=$(grep -c 'failures: .*, mode:' /tmp/kernel.log)
	[ "$(grep -c 'Call trace:' /tmp/kernel.log)" -le "$injected" ] || splats="$splats|Call trace:"
	grep -E -m4 -B3 -A45 "$splats" /tmp/kernel.log
	[ $? = 1 ]
}

# coldplug: load modules for the devices in the tree, as udev would.
coldplug() {
	sort -u /sys/bus/platform/devices/*/modalias | while read -r alias; do
		modprobe -q "$alias" || :
	done
}

# rig_up [alone]: load everything for rig.dts, with no panel bound. Unless "alone", another
# frame buffer is fb0 and has the console.
rig_up() {
	if [ "${1:-}" = alone ]; then
		echo 3c100000.hdmi >/sys/bus/platform/drivers/simple-framebuffer/unbind
	elif [ ! -e /dev/fb0 ]; then
		modprobe vfb vfb_enable=1 mode_option=320x200-8@70
	fi
	echo 0 >/sys/class/graphics/fbcon/cursor_blink
	modprobe -qa lcd-sim fixed gpio_backlight gpio-pca953x
	load_unbound ks0108fb
}

# load_unbound DRIVER: with no device bound. Probing is on again afterwards, for a panel's child.
load_unbound() {
	echo 0 >/sys/bus/platform/drivers_autoprobe && modprobe "$1" &&
		echo 1 >/sys/bus/platform/drivers_autoprobe
}

# link_up ADDRESS: a dummy eth0 in a /24, with the default route. The guest needs the module dummy.
link_up() {
	modprobe dummy && ip link add eth0 type dummy && ip address add "$1/24" dev eth0 &&
		ip link set eth0 up && ip route add default via "${1%.*}.1"
}

# sim NODE COMMANDS: set a simulator up; see rig/README.md.
sim() {
	echo "$2" >"/sys/kernel/debug/lcd-sim-$1/control"
}

# sim_stat NODE NAME
sim_stat() {
	sed -n "s/^$2 //p" "/sys/kernel/debug/lcd-sim-$1/stats"
}

# glass NODE: what the modelled panel shows; for a KS0108, a binary PBM in which 1 is lit.
glass() {
	cat "/sys/kernel/debug/lcd-sim-$1/glass"
}

# bind_panel NODE, unbind_panel NODE
bind_panel() {
	echo "$1" >"$DRIVER/bind"
}

unbind_panel() {
	echo "$1" >"$DRIVER/unbind"
}

# panel_fb NODE: print /dev/fbN.
panel_fb() {
	echo "/dev/$(ls "/sys/bus/platform/devices/$1/graphics")"
}
