# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the test of the whole real way.
# shellcheck source=tools/testing/rig/watch/console.sh
. /console.sh

coldplug
check "the driver loads from the device tree" same "$(cat /proc/fb)" "0 ks0108fb"
check "pinctrl-bcm2835 has its 14 lines" same \
	"$(sed -n '/pinctrl-bcm2835/,/^$/p' /sys/kernel/debug/gpio | grep -c '|ks0108fb *) out')" 14

echo 0 >/sys/class/graphics/fbcon/cursor_blink
console_shell &
echo 'seq 990 1010' | keyboard
settle
check "the shell's output is on the console" grep -q '1009 *1010' /dev/vcs1
check "the console has drawn" fails cmp -n 1536 /dev/fb0 /dev/zero
glass_shows /dev/fb0 "the scrolled console is on the glass"

run_tap fbdev

printf '\033[?25l' >/dev/tty1
echo 'get == 1' >/sys/kernel/tracing/events/gpio/gpio_value/filter
echo 1 >/sys/kernel/tracing/events/gpio/gpio_value/enable
seq 9999 | gzip | head -c 1536 >/tmp/frame
dd if=/tmp/frame of=/dev/fb0 conv=fsync 2>/dev/null
glass_shows /tmp/frame "a written frame is on the glass"
check "the Pi 3's controller is never read back" same "$(grep -c gpio_value /sys/kernel/tracing/trace)" 0

echo 4 >/sys/class/graphics/fb0/blank
settle
head -c 1536 /dev/zero >/tmp/dark
glass_shows /tmp/dark "blanking darkens the glass"
echo 0 >/sys/class/graphics/fb0/blank

check "the kernel logged no warning" kernel_log_clean
sleep 1
poweroff -f
