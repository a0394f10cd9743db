# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: kmscon on the monitor, and the kernel's console on the panel.
# shellcheck source=tools/testing/cases/console/helpers.sh
. /helpers.sh

RULE=/usr/lib/udev/rules.d/72-ks0108fb-seat.rules
export PATIENCE=200

# start_kmscon: on tty2. Its terminal keeps its rows and columns in /tmp/size.
start_kmscon() {
	rm -f /tmp/size
	# With no layout it would wait for systemd-localed, which this guest lacks.
	XKB_DEFAULT_LAYOUT=us kmscon --vt=2 --login -- /bin/sh -c \
		'while :; do /busybox/stty size >/tmp/next; /busybox/mv /tmp/next /tmp/size; /busybox/sleep 0.2; done' \
		>/tmp/kmscon.log 2>&1 &
	eventually test -s /tmp/size || cat /tmp/kmscon.log
}

stop_kmscon() {
	kill $!
	wait $! || :
}

size_is() {
	same "$(cat /tmp/size)" "$1"
}

# plug_keyboard: with the first 31 keys, which is udev's test of one.
plug_keyboard() {
	modprobe -a uinput evdev
	printf '%s\n' 'N: keyboard' 'I: 0003 0001 0001 0001' 'P: 00 00 00 00 00 00 00 00' \
		'B: 00 03 00 00 00 00 00 00 00' 'B: 01 fe ff ff ff 00 00 00 00' >/tmp/keyboard
	evemu-device /tmp/keyboard >/dev/null &
	udevadm wait --timeout=30 /dev/input/event0
}

typing_shows() {
	exec 3</dev/tty1
	printf '\033[?25l\033[H\033[2J' >/dev/tty1
	glass_is_all 0 || return
	for state in 1 0; do
		evemu-event /dev/input/event0 --type EV_KEY --code KEY_A --value $state --sync
	done
	eventually fails glass_is_all 0
}

echo 0 >/sys/class/graphics/fbcon/cursor_blink
udevadm wait --timeout=60 /dev/ks0108
udevadm settle
ks0108ctl pattern
picture=$(glass_sum)

start_kmscon
check "kmscon's terminal fills the monitor" eventually size_is '15 40'
check "and the panel keeps its picture" same "$(glass_sum)" "$picture"
stop_kmscon

plug_keyboard
ks0108ctl console on --vt 1
check "the panel's console is live" on_glass 1
check "a keyboard types on it" typing_shows
check "logind starts no other seat" same "$(loginctl --no-legend --no-pager list-seats | xargs)" seat0
ks0108ctl console off

ln -s /dev/null "/etc/udev/rules.d/${RULE##*/}"
udevadm control --reload
udevadm trigger --settle --subsystem-match=graphics
start_kmscon
check "with the rule masked, kmscon takes the panel, and its size" eventually size_is '4 24'
stop_kmscon
