# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A node with no driver. These faults are real, and so are the kernel's messages.

MODULES=/lib/modules/$(uname -r)

# without_module COMMAND...
without_module() {
	sed -i.all /ks0108fb/d "$MODULES/modules.dep"
	"$@"
	status=$?
	mv "$MODULES/modules.dep.all" "$MODULES/modules.dep"
	return $status
}

# follow_advice: run the command that the last message quotes.
follow_advice() {
	sh -c "$(sed -n "s/^Run '\([^']*\)'.*/\1/p" /tmp/said | sed 's/sudo //')" && sleep 1
}

config dtoverlay=ks0108
only ks0108
check "no module for this kernel" without_module \
	says 3 "no module ks0108fb for this kernel, $(uname -r | tr + .).*$SCRIPTS/next-steps"
mv "$MODULES" /tmp/modules
check "no modules at all, after an upgrade" says 3 'has no modules.*Reboot'
mv /tmp/modules "$MODULES"
only hd44780
check "a kernel without hd44780" says 3 'has no module hd44780.*CONFIG_HD44780'

only ks0108
modprobe lcd-sim
check "a module that is not loaded" says 3 "ks0108fb is not loaded.*'sudo modprobe ks0108fb'"
follow_advice
check "a deferred probe: the PWM's module is not loaded" \
	says 3 'waits for /soc/pwm@7e20c000.*modprobe pwm_bcm2835'
follow_advice
check "then the backlight's" says 3 'waits for /ks0108-pwm-backlight.*modprobe pwm_bl'
follow_advice
check "with that advice taken, the panel is there" says 0 '!.'

only ks0108 hd44780
check "a missing module beside a panel that works" \
	says 0 'warning: the character module is missing: .*no module hd44780' \
	'GPIO 16 \(DB4\), 19 \(DB5\), 20 \(DB6\), 21 \(DB7\), 17 \(E\), 27 \(RS\): .*/ks0108 in'

only ks0108
DEVICE=$(panel_fb ks0108)
check "no permission, and no udev rule" with AS pi says 0 "may not draw on $DEVICE.*udev rule"
echo video:x:44: >/etc/group
chgrp video "$DEVICE" && chmod 660 "$DEVICE"
check "no permission: not in the group" with AS pi with ARGUMENTS clear \
	says 6 'permission denied.*sudo adduser .USER video'
echo video:x:44:pi >/etc/group
check "in the group, list has no complaint" with AS pi says 0 '!.'

# The session began before the user joined.
joined_late() {
	echo video:x:44: >/etc/group && chmod 666 /etc/group
	with ARGUMENTS '-V; echo video:x:44:pi >/etc/group; /usr/local/bin/ks0108ctl clear' \
		with AS pi says 6 'joined the group video after you logged in'
}
check "no permission: no new login yet" joined_late

unbind_panel ks0108
only too-fast
check "a failed probe, with the kernel's message" \
	says 3 'could not start too-fast. The kernel says:.*refresh-rate-hz.*failed with error -22'
bind_panel too-fast 2>/dev/null
check "only that of the last attempt" says 3 'error -22' '!error -22.*error -22'
check "a user who may not read the log is sent to sudo" with AS pi \
	says 3 "not started too-fast. 'sudo ks0108ctl list'"

only unlit
check "a deferred probe, with the kernel's message" \
	says 3 'waits for /no-channel.*The kernel says:.*unable to request PWM' \
	'channel 2, but on a Pi 1 to 4 GPIO 18 is channel 0.*pwm_channel=0'

I2C=soc/i2c@7e804000
only $I2C/ks0108
check "direct: a bus that has no driver" says 3 "waits for /$I2C.*modprobe i2c_bcm"
only on-mcp
check "an expander whose bus has no driver" says 3 'waits for /soc/i2c@7e804000.*modprobe i2c_bcm'
follow_advice
check "a kernel with no driver for the expander" \
	says 3 "waits for /soc/i2c@7e804000/gpio@20.*no module for 'microchip,mcp23017'. Add 'direct'"
only on-pca
modprobe -q gpio-pca953x
check "an expander that does not answer" says 3 'gpio@21.*The kernel says:.*pca953x.*i2cdetect'
check "a user is not told that it lacks a module" with AS pi says 3 'gpio@21' '!has no module'

only $I2C/ks0108
check "direct: no chip at the address" says 3 \
	'not found the expander .-0022.*no MCP23017 answers at address 0x22.*i2cdetect' '!claimed'
(cd /sys/bus/i2c/devices && echo ?-0022 >../drivers/ks0108fb/bind) 2>/dev/null
check "said once, however often it is tried" says 3 'answers at' '!answers at.*answers at'
config dtparam=i2c_arm=on dtoverlay=ks0108-mcp23x17,direct dtoverlay=gpio-shutdown
check "direct: another user of the bus's pins, but not the line that sets the bus up" says 3 \
	"GPIO 3 \(expander's bus\): also claimed by 'dtoverlay=gpio-shutdown'" '!i2c_arm'
config dtoverlay=ks0108

# The tool explains the first node, so that has to be the one that lost.
loser=first
[ "$(basename "$(readlink /sys/bus/i2c/devices/?-0023/of_node)")" = second@23 ] || loser=second
only $I2C/first@23 $I2C/second@23
[ $loser = first ] || printf 'other\0' >"$TREE/$I2C/first@23/compatible"
check "direct: another device has the address" \
	says 3 "@23 has the address or chip select of /$I2C/$loser@23"

only ks0108
check "a panel that was unbound" says 3 'ks0108 is not bound to its driver'
follow_advice >/dev/null
check "comes back with the command that is offered" says 0 '!.'
