# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the function that JOB names, at 1 and at 16 bpp, after a plain 'console on'.
# shellcheck source=tools/testing/cases/console/helpers.sh
. /helpers.sh

DOWN='\033[B' RIGHT='\033[C'

press() {
	printf '%b' "$1" | keyboard
	sleep 1
}

# start PROGRAM ARGUMENT...: as after a login on tty1. Its answer is in /tmp/answer.
start() {
	printf '\033c' >/dev/tty1
	TERM=linux LANG=C.UTF-8 setsid sh -c 'exec "$@" <>/dev/tty1 >&0 2>/tmp/answer' sh "$@" &
	sleep 2
}

# finish KEYS: they end the program. Sets "answer" to its exit status and what it printed.
finish() {
	press "$1"
	kill -9 $! 2>/dev/null
	wait $!
	answer="$? $(cat /tmp/answer)"
}

yes_or_no() {
	start "$1" --yesno Sure? 7 28
	keep "$1-yes-$depth"
	finish '\r'
	check "$depth bpp: $1 answers Yes" same "$answer" '0 '
	start "$1" --defaultno --yesno Sure? 7 28
	keep "$1-no-$depth"
	finish '\r'
	check "$depth bpp: $1 answers No" same "$answer" '1 '
}

# In the manner of raspi-config: a list that scrolls, with Select and Finish below it.
menu() {
	start "$1" --title 'Setup Tool' --cancel-button Finish --ok-button Select --menu '' 8 32 2 \
		'1 System' 'Network, login' '2 Display' 'Screen size' '3 Ports' 'I2C, SPI' \
		'4 Speed' Clocks '5 Place' Language
	keep "$1-first-$depth"
	press "$DOWN$DOWN$DOWN$DOWN$2"
	keep "$1-last-$depth"
	finish '\r'
	check "$depth bpp: $1's menu gives the chosen item" same "$answer" '0 5 Place'
}

programs() {
	yes_or_no dialog
	menu whiptail '\t'
	menu dialog ''

	# Its meters would fill the glass.
	start htop --sort-key PID
	press '#'
	keep "htop-first-$depth"
	press "$DOWN"
	keep "htop-second-$depth"
	finish q

	echo 'one two three' >/tmp/text
	start nano /tmp/text
	press "$RIGHT$RIGHT$RIGHT$RIGHT\\036$RIGHT$RIGHT$RIGHT"
	keep "nano-$depth"
	finish '\030'
}

# ascii ATTRIBUTES: the glass with every printable character.
ascii() {
	printf '\033c\033[?25l\033[%sm886.8 %s' "$1" "$(cat /tmp/ascii)" >/dev/tty1
	glass_sum
}

attributes() {
	for font in 4x6 5x7 5x8 6x8; do
		ks0108ctl console on --font $font
		plain=$(ascii 0)
		check "$depth bpp, $font: italic and bold glyphs are as clear as plain ones" \
			same "$(ascii 3) $(ascii 1)" "$plain $plain"
		keep "bold-$font-$depth"
	done

	# A bar made by each way of erasing, and reverse video of a dark colour.
	printf '\033c\033[?25l\033[30;46ma\033[K\n\rb\033[9X\033[m\n\r' >/dev/tty1
	printf '\033[7;31mred\033[m\n\r\033[37;44mblue\033[K\033[m' >/dev/tty1
	keep "bars-$depth"
	printf '\033[30;47m\033[2J\033[8H\n\n' >/dev/tty1
	check "$depth bpp: lines that scroll in have the background" glass_is_all 377
}

# The glass is on if it shows a frame from a program that does nothing to wake it.
is_awake() {
	tr '\0' '\377' </dev/zero | dd of="$(panel_fb "$node")" bs=$((1536 * depth)) count=1 \
		iflag=fullblock conv=fsync 2>/dev/null
	glass_is_all 377
}

blank() {
	ks0108ctl console on && on_glass 1 >/dev/null &&
		TERM=linux setterm --blank force <>/dev/tty1 >&0 && glass_is_all 0
}

off_wakes() {
	blank && ks0108ctl console off && is_awake
}

blanking() {
	check "$depth bpp, $1: setterm darkens the panel" blank
	ks0108ctl console on
	check "$depth bpp, $1: console on wakes it" fails glass_is_all 0
	check "$depth bpp, $1: console off wakes it" off_wakes
	[ "$1" = alone ] || check "$depth bpp, $1: which is not blanked either" on_monitor 1
	echo 4 >"/sys/class/graphics/$(basename "$(panel_fb "$node")")/blank"
	check "$depth bpp, $1: a dark panel is noticed" fails is_awake
	ks0108ctl console off
	check "$depth bpp, $1: console off wakes it with no console there" is_awake
}

terminal() {
	yes_or_no whiptail
	attributes
	chvt 2
	check "$depth bpp: the monitor's terminals keep their colours" on_monitor 2
	chvt 1
	blanking 'beside a monitor'

	echo 32 >/sys/class/graphics/fb1/bits_per_pixel
	ks0108ctl console after-splash
	check "$depth bpp: after-splash finds that depth in the device tree" \
		same "$(cat /sys/class/graphics/fb1/bits_per_pixel)" "$depth"
}

awk 'BEGIN { for (c = 33; c < 127; c++) printf "%c", c }' >/tmp/ascii
rig_up
for node in sg19264a deep; do
	[ $node = deep ] && depth=16 || depth=1
	sim sim0 init
	bind_panel "$node"
	ks0108ctl console on
	"$JOB"
	check "$depth bpp: no rule of the bus was broken" same "$(sim_stat sim0 broken)" 0
	unbind_panel $node
done

if [ "$JOB" = terminal ]; then
	monitor unbind
	bind_panel "$node"
	blanking alone
fi
