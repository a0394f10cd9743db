# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: a PWM backlight, and then the end of the machine with a console on sleeping lines.

pwm_on() {
	grep 'pwm-led' /sys/kernel/debug/pwm | grep enabled | grep -v 'duty: 0 '
}

# blank LEVEL: and wait for the panel.
blank() {
	echo "$1" >/sys/class/graphics/fb0/blank
	dd if=/dev/null of=/dev/fb0 conv=notrunc,fsync 2>/dev/null
}

modprobe -a pwm-bcm2835 pwm_bl
rig_up alone

sim sim0 init
bind_panel dimmed
check "the PWM backlight comes on" pwm_on
blank 4
check "blanking turns it off" fails pwm_on
blank 0
check "unblanking turns it on" pwm_on
unbind_panel dimmed
check "unbinding turns it off" fails pwm_on

sim sim-i2c init
bind_panel on-expander
check "the console is on the expander's panel" grep -q 1 /sys/class/vtconsole/vtcon1/bind
check "the kernel logged no warning" kernel_log_clean

# From here on the kernel's messages go to the panel and to the suite, which looks for warnings.
dmesg -n 7
sleep 1
while echo busy >/dev/tty1; do sleep 0.02; done &
sleep 1
"$END" -f
