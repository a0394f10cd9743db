# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest, after a boot through plymouth to a desktop.
# shellcheck source=tools/testing/cases/console/helpers.sh
. /helpers.sh

export SYSTEMD_PAGER='' SYSTEMD_COLORS=0

front() {
	cat /sys/class/tty/tty0/active
}

depth() {
	cat /sys/class/graphics/fb1/bits_per_pixel
}

# logged UNIT PATTERN: since the last call.
logged() {
	journalctl --sync
	journalctl --cursor-file="/tmp/$1.cursor" -o cat -t ks0108ctl -u "$1" | tee /dev/stderr |
		grep -q "$2"
}

# Xorg draws only while it is in front.
desktop_is_live() {
	xsetroot -display :0 -solid '#ff0000' && sleep 1 &&
		same "$(front) $(monitor_colours)" 'tty7 f800'
}

after_boot() {
	check "plymouth had set 32 bpp" same "$(cat /run/depth-under-splash)" 32
	check "after boot the depth is the device tree's" same "$(depth)" 1
	check "the console's unit has started" systemctl is-active ks0108-console
	check "the desktop is in front" desktop_is_live
	check "the terminal waits behind it" status_is 'tty1 32x8 background'
	check "the unit says why" logged ks0108-console 'desktop stays in front.*not live'
	chvt 1
	check "the terminal is live after a switch" on_glass 1
	check "which does not bring 32 bpp back" same "$(depth)" 1
	chvt 7
}

units_by_hand() {
	systemctl restart ks0108-console
	check "a restart of the unit leaves the desktop too" desktop_is_live
	systemctl stop ks0108-console
	echo VT=7 >/etc/default/ks0108-console
	check "the unit refuses the desktop's own terminal" fails systemctl start ks0108-console
	check "and names the setting" logged ks0108-console 'using tty7.*VT='
	rm /etc/default/ks0108-console

	# As for a desktop from startx: the tool cannot learn of it from systemd.
	mv /run/systemd/system /run/systemd/hidden
	ks0108ctl console on --vt 1 --keep-desktop 2>/dev/null
	mv /run/systemd/hidden /run/systemd/system
	check "a desktop with no display manager stays in front" desktop_is_live
	ks0108ctl console on --vt 1
	check "a user's own 'console on' still switches" status_is 'tty1 32x8 foreground'

	chvt 5
	systemctl restart ks0108-console
	check "a display manager that has not drawn yet keeps its terminal" same "$(front)" tty5
	systemctl stop display-manager
	systemctl restart ks0108-console
	check "with no desktop the unit brings its terminal to the front" on_glass 1
	systemctl stop ks0108-console
}

depths() {
	env fbset -fb /dev/fb1 -depth 16
	systemctl start ks0108-depth
	check "a depth that plymouth does not set stays" same "$(depth)" 16

	env fbset -fb /dev/fb1 -depth 32
	ks0108ctl pattern
	picture=$(glass_sum)
	sleep 100 3</dev/fb1 &
	systemctl start ks0108-depth
	check "so does the depth of a running program" same "$(depth)" 32
	check "which is named" logged ks0108-depth 'stays at 32 bits.*is using it'
	kill $!
	wait
	systemctl start ks0108-depth
	check "a picture outlasts the change of depth" same "$(depth) $(glass_sum)" "1 $picture"

	env fbset -fb /dev/fb1 -depth 32
	rm -r /run/plymouth
	systemctl start ks0108-depth
	check "without plymouth 32 bpp stays" same "$(depth)" 32
}

echo 0 >/sys/class/graphics/fbcon/cursor_blink
after_boot
units_by_hand
depths
check "no rule of the bus was broken" same "$(sim_stat sim0 broken)" 0
