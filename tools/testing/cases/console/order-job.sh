# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: displays come and go in every order, under udev.
# shellcheck source=tools/testing/cases/console/helpers.sh
. /helpers.sh

NODE=sg19264a

# events EVENT...: +monitor, -monitor, +panel or -panel. udev acts on each before the next.
events() {
	for event; do
		case $event in
		+monitor) monitor bind ;;
		-monitor) monitor unbind ;;
		+panel) bind_panel $NODE ;;
		-panel) unbind_panel $NODE ;;
		esac
		[ -n "${held:-}" ] || udevadm settle
	done
}

# at_once EVENT...: udev hears of them only when all are over, as of those before its start.
at_once() {
	udevadm control --stop-exec-queue
	held=1
	events "$@"
	held=
	udevadm control --start-exec-queue
	udevadm settle
}

# As at a boot: no display, and nothing asked for.
afresh() {
	at_once -panel -monitor 2>/dev/null
	rm -rf /run/ks0108-console
	chvt 1
	printf '\033c\033[?25l' >/dev/tty1
}

cells() {
	stty -F "/dev/tty$1" size
}

# The text from before the move is there, in grey, and in the font that the monitor starts with.
arrived_whole() {
	same "$(head -c 6 /dev/vcs1) $(monitor_colours) $(cells 1)" "login: 0000 ad55 $monitor_cells"
}

ends_on_monitor() {
	check "$1: the text is on the monitor, in grey" arrived_whole
	check "$1: none is left on the glass" glass_is_all 0
	check "$1: the console is live on the monitor, in colour" on_monitor 1
}

panel_first() {
	afresh
	events +panel
	check "a lone panel is fb0" same "$(panel_fb $NODE)" /dev/fb0
	check "and has the console" on_glass 1
	printf '\rlogin:' >/dev/tty1
	events +monitor
	ends_on_monitor "the panel is fb0"
	events -monitor
	check "the monitor goes: the panel has the console again" on_glass 1
	events +monitor
	check "it comes back, and so does its console" on_monitor 1

	afresh
	printf 'login:' >/dev/tty1
	at_once +panel +monitor
	ends_on_monitor "both before udev"
}

# The panel is fb1, and there is no fb0 between the firmware's frame buffer and the monitor's own.
monitor_first() {
	afresh
	events +monitor +panel
	check "the panel is fb1: the console stays on the monitor" on_monitor 1
	events -monitor
	check "with no fb0, the panel is fb1" same "$(echo /dev/fb*)" /dev/fb1
	check "and has the console" on_glass 1
	printf '\rlogin:' >/dev/tty1
	events +monitor
	ends_on_monitor "fb0 comes late"
}

# asked FB: with the panel as that frame buffer, and no monitor yet.
asked() {
	ks0108ctl console on --vt 3 --font 4x6
	events +monitor
	check "$1: the terminal of 'console on' stays" status_is 'tty3 48x10 foreground'
	check "$1: and is live" on_glass 3
	chvt 1
	check "$1: the others go to the monitor" on_monitor 1
	events -monitor +monitor
	check "$1: also when the monitor's driver is loaded again" status_is 'tty3 48x10 background'
	ks0108ctl console off
	events -monitor +monitor
	check "$1: until 'console off'" status_is off
	check "$1: which leaves the monitor's console" on_monitor 1
}

requests() {
	afresh
	events +panel
	asked fb0
	afresh
	events +monitor +panel -monitor
	asked fb1

	afresh
	events +monitor +panel
	ks0108ctl console on --font 4x6
	events -panel +panel
	check "a panel that is bound again gets its terminal back" status_is 'tty1 48x10 foreground'
	ks0108ctl console off
	events -monitor
	check "after 'console off' a lone panel gets no console" status_is off

	afresh
	events +monitor +panel
	con2fbmap 1 1
	udevadm trigger --action=add --subsystem-match=graphics --settle
	check "a terminal that con2fbmap moved stays on the panel" on_glass 1
}

# pictured FB
pictured() {
	ks0108ctl pattern 2>/dev/null
	picture=$(glass_sum)
	events +monitor
	check "$1: a picture from before the monitor stays" same "$(glass_sum)" "$picture"
	check "$1: and the console that it paused is live on the monitor" on_monitor 1
}

pictures() {
	afresh
	events +panel
	pictured fb0
	afresh
	events +monitor +panel -monitor
	pictured fb1
}

small_display() {
	afresh
	events +panel
	echo 3c200000.oled >"$MONITOR/bind"
	udevadm settle
	check "a display of 128x32 comes" same "$(cat /sys/class/graphics/fb1/virtual_size)" 128,32
	check "and does not count as a monitor" on_glass 1
}

echo 3c200000.oled >"$MONITOR/unbind"
monitor_cells=$(cells 1)
rig_up alone
sim sim0 init

events_without_udev() {
	held=1
	events "$@"
	held=
}

events_without_udev +panel +monitor
check "left to the kernel, the panel takes the monitor's console" on_glass 1
udev_up
udevadm trigger --action=add --subsystem-match=graphics --settle
if grep -q map:0 /proc/cmdline; then
	check "fbcon=map:0 keeps it there" on_glass 1
else
	check "udev's start gives it back" on_monitor 1
	panel_first
	monitor_first
	requests
	pictures
	small_display
fi
check "no rule of the bus was broken" same "$(sim_stat sim0 broken)" 0
