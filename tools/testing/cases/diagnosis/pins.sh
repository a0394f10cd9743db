# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A panel that works, on the default pins and with backlight_pwm, and what else wants them.

# claims NODE PINS FUNCTION: a node of the tree, and nothing else, is named with exactly these.
claims() {
	only ks0108 "$1"
	says 0 && same "$(grep warning /tmp/said)" \
		"ks0108ctl: warning: GPIO $2: also claimed by $3 (/$1 in the device tree)"
}

# line_claims PINS LINE...: the first of these lines of config.txt. PINS may be none.
line_claims() {
	wanted=${1:+"ks0108ctl: warning: GPIO $1: also claimed by '$2' (line 2 of $BOOT/config.txt)"}
	shift
	config dtoverlay=ks0108,pin_bl=18 "$@"
	says 0 && same "$(grep warning /tmp/said)" "$wanted"
}

# probes PARAMETERS PATTERN...: and the user declines.
probes() {
	parameters=$1
	shift
	echo n | with ARGUMENTS "probe $parameters" says 1 "$@"
}

TOP='19 (DB5), 20 (DB6), 21 (DB7)'
check "I2S" claims soc/i2s@7e203000 "$TOP, 18 (backlight)" i2s
check "SPI1" claims soc/spi@7e215080 "16 (DB4), $TOP, 17 (E), 18 (backlight)" spi1
check "a line of another device" claims fan '22 (select 1)' fan
check "an interrupt" claims touch '25 (/RST)' touch
check "a hog" claims soc/gpio@7e200000/relay-hog '27 (D/I)' relay-hog
check "pins by name, as on a Pi 5, but not another controller's" \
	claims modem '12 (DB2), 13 (DB3)' modem

only ks0108
check "config.txt: Raspberry Pi OS's usual lines claim nothing" line_claims '' \
	dtparam=i2c_arm=on,spi=on '#dtparam=i2s=on' dtparam=audio=on dtoverlay=vc4-kms-v3d \
	dtoverlay=w1-gpio '[cm5]' dtoverlay=pwm
check "config.txt: I2S" line_claims "$TOP, 18 (backlight)" dtparam=i2s=on
check "config.txt: I2S, switched off again" line_claims '' dtparam=i2s=on dtparam=i2s=off
check "config.txt: a sound card" line_claims "$TOP, 18 (backlight)" dtoverlay=hifiberry-dac
check "config.txt: SPI1, with a select moved" line_claims "$TOP, 17 (E)" dtoverlay=spi1-2cs,cs0_pin=4
check "config.txt: PWM, with its pins on the next line" line_claims '12 (DB2), 13 (DB3)' \
	dtoverlay=pwm-2chan dtparam=pin=12,func=4,pin2=13,func2=4
check "config.txt: audremap" line_claims '19 (DB5), 18 (backlight)' dtoverlay=audremap,pins_18_19
check "config.txt: any overlay's pin" line_claims '17 (E)' dtoverlay=new-hat:int_pin=17,speed=5
check "config.txt: pins that the firmware sets" line_claims '23 (select 2), 24 (select 3), 27 (D/I)' \
	gpio=23-24,27=op,dh
config dtoverlay=ks0108 "dtparam=fps=$(printf %090d 1)"
check "config.txt: parameters past the limit" says 0 'line 2 of .* has 102 characters'

config dtoverlay=ks0108,backlight_pwm
modprobe snd-bcm2835 enable_headphones=0
check "PWM with the headphone jack off" says 0 '!.'
rmmod snd-bcm2835 && modprobe snd-bcm2835 enable_headphones=1
check "PWM with it on" says 0 'analogue audio is on.*dtparam=audio=off'

# No Pi 5 is emulated; this is its PWM controller's name in the Pi 3's tree.
printf 'raspberrypi,rp1-pwm\0' >"$TREE/soc/pwm@7e20c000/compatible"
check "PWM on a Pi 5" says 0 'channel 0, but on a Pi 5 GPIO 18 is channel 2.*pwm_channel=2' '!audio'
cp "$TREE/no-channel/pwms" "$TREE/ks0108-pwm-backlight/pwms"
check "with pwm_channel=2" says 0 '!.'

unbind_panel ks0108
only ks0108 soc/i2s@7e203000
config dtoverlay=gpio-fan
check "the probe names both kinds of claim, and then asks" probes '-s 192x64' \
	'GPIO 19 \(pin_d5\), 20 \(pin_d6\), 21 \(pin_d7\): also claimed by i2s.*Drive these' \
	"GPIO 12 \(pin_d2\): also claimed by 'dtoverlay=gpio-fan'" '!/ks0108 in'
check "and nothing once the pins are moved" \
	probes '-s 192x64 pin_d2=4,pin_d5=9,pin_d6=10,pin_d7=11' '!claimed'
check "a character module's probe names the graphic panel" \
	probes 'hd44780 size16x2' '17 \(pin_en\), 27 \(pin_rs\): also claimed by .*/ks0108 in'
