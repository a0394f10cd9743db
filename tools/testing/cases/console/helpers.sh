# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest, for the console's jobs.

MONITOR=/sys/bus/platform/drivers/simple-framebuffer

monitor() {
	echo 3c100000.hdmi >"$MONITOR/$1"
}

monitor_fb() {
	echo "/dev/$(ls /sys/bus/platform/devices/3c100000.hdmi/graphics)"
}

# keep NAME: send the glass to the host.
keep() {
	sleep 0.5
	echo "@keep $1 $(glass sim0 | base64 -w0)"
}

glass_sum() {
	sleep 0.5
	glass sim0 | md5sum
}

# glass_is_all BYTE: in octal.
glass_is_all() {
	sleep 0.5
	same "$(glass sim0 | tail -c 1536 | tr -d "\\$1" | wc -c)" 0
}

status_is() {
	same "$(ks0108ctl console status | xargs)" "$1"
}

# The colours on the monitor, as RGB565.
monitor_colours() {
	head -c $((640 * 32)) "$(monitor_fb)" | od -An -v -tx2 -w2 | uniq | sort -u | xargs
}

# on_monitor VT: what is written there appears on the monitor in its colours, and not on the glass.
on_monitor() {
	before=$(glass_sum)
	printf '\033[?25l\033[H\033[2Jgrey\033[31m red\033[1;32m green\033[m' >"/dev/tty$1"
	same "$(glass_sum)" "$before" && same "$(monitor_colours)" '0000 57ea a800 ad55'
}

# on_glass VT: the terminal is live on the panel.
on_glass() {
	printf '\033[m\033[?25l\033[H\033[2J' >"/dev/tty$1"
	glass_is_all 0 || return
	printf 'text' >"/dev/tty$1"
	fails glass_is_all 0
}
