# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the probe against the model. For each wiring that it finds, a line
# "@found|NAME|SIMULATOR COMMANDS|CONFIG LINES" lets the host check the result.

BUS=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_en=8,pin_rs=9
TWO=$BUS,pin_reset=15,pin_cs1=11,pin_cs2=12
THREE=$TWO,pin_cs3=13
FOUR=$THREE,pin_cs4=14
READ=pin_rw=10,data_5v_tolerant
CONTRAST=good
# A write-only probe cannot know that a bad cable garbles its instructions.
EXCUSED=

# outcome STATUS WANTED TEXT...: the last probe ended so and said each TEXT.
outcome() {
	cat /tmp/said /tmp/config
	same "$1" "$2" || return
	[ "$2" = 0 ] || same "$(cat /tmp/config)" '' || return
	shift 2
	for text; do
		grep -qF -e "$text" /tmp/said /tmp/config || { echo "missing: $text"; return 1; }
	done
}

session() {
	sim sim0 "init; $1" || return
	user /sys/kernel/debug/lcd-sim-sim0/glass "$CONTRAST" "probe-v$version" --chip sim0 "$2" \
		>/tmp/config 2>/tmp/said
	status=$?
	shift 2
	outcome $status "$@" || return
	same "$(awk -v excused="broken_$EXCUSED" \
		'/^(broken_|pins_driven)/ && $2 && $1 != excused' \
		/sys/kernel/debug/lcd-sim-sim0/stats)" ''
}

# ends NAME SIMULATOR-COMMANDS PARAMETERS STATUS TEXT...: and no rule is broken, no line kept.
ends() {
	name="libgpiod $version: $1"
	shift
	check "$name" session "$@"
	[ "$3" != 0 ] || echo "@found|$name|$1|$(tr '\n' ' ' </tmp/config)"
}

# typed ANSWERS ARGUMENTS STATUS TEXT...: with answers that are parted by slashes.
typed() {
	# shellcheck disable=SC2086 # a list of arguments
	printf '%s' "$1" | tr / '\n' | "probe-v$version" $2 >/tmp/config 2>/tmp/said
	status=$?
	shift 2
	outcome $status "$@"
}

modules() {
	ends "SG19264A-2, ACM19264ASB" "lines 3 0" "$THREE" 0 "middle third, active high"
	ends "OCM19264-1 and -3" "lines 3 1" "$THREE" 0 "ks0108,cs_active_low,pin_d0"
	ends "OCM19264-2" "table 1 2 4 0" "$THREE" 0 "GPIO 13 selects nothing" \
		"ks0108,two_cs,cs_code1=0,cs_code2=1,cs_code3=2,pin_d0"
	ends "LCMD12864-1" "lines 2 0" "$TWO" 0 "ks0108,two_cs,pin_d0"
	ends "posted writes and the slowest chips, read back" \
		"lines 2 1; tolerant; posted 1; busy 60000; slow-reset 250000000" "$TWO,$READ" 0 \
		data_5v_tolerant
	ends "swapped data lines are named and allowed for" \
		"lines 2 0; tolerant; swap 2 7" "$TWO,$READ,cs_active_low=off" 0 \
		"GPIO 2 goes to DB7, not to DB2" "GPIO 7 goes to DB2, not to DB7"
	ends "a stuck data line is named" "tolerant; stick 3 0" "$THREE,$READ,cs_active_low=0" 3 \
		"DB3 (GPIO 3) is stuck low"
}

shapes() {
	ends "240x64" "lines 4 1; size 240 64" "$FOUR" 0 four_cs width=240
	ends "128x128, no code selects nothing" "table 4 2 8 1; size 128 128" "$TWO,two_cs" 0 \
		height=128
	ends "256x64, decoded" "table 1 4 2 8; size 256 64" "$TWO,two_cs" 0
	ends "one chip" "lines 1 1" "$BUS,pin_reset=15,pin_cs1=11" 0 one_cs,cs_active_low
	ends "one chip, always selected" "table 1 1; size 64 64" "$BUS,pin_reset=15,pin_cs1=11" 0
	ends "two chips on one line" "table 2 1; size 128 64" "$TWO" 0 "GPIO 12 selects nothing"
	ends "selects of both polarities" "table 2 3 0 1; size 128 64" "$TWO" 0
	ends "no reset, R/W held low, a backlight" "lines 2 1; unwire 15; wire 10" \
		"$TWO,no_reset,pin_rw=10,pin_bl=17" 0 no_reset pin_rw=10 pin_bl=17
	for CONTRAST in pale dark; do
		ends "contrast too $CONTRAST" "lines 1 0" "$BUS,pin_reset=15,pin_cs1=11" 0 \
			potentiometer
	done
	CONTRAST=good
}

bad_selects() {
	ends "selects out of order" "swap 11 13; swap 11 12" "$THREE" 0
	ends "decoded selects swapped" "table 1 2 4 0; swap 11 12" "$TWO,two_cs" 0
	ends "a select that is never active" "lines 2 0; stick 12 0" "$TWO" 3 \
		"right half takes no writes" "GPIO 12 (pin_cs2) changes nothing"
	ends "a select that is always active" "lines 2 1; stick 11 0" "$TWO" 3 \
		"right half is never selected alone" "GPIO 11 (pin_cs1) changes nothing"
	ends "a dead chip" "table 1 2 4 0; absent 2" "$TWO,two_cs" 3 "middle third takes no writes"
	ends "no panel" "lines 2 0; absent 3" "$TWO" 3 "check 5 V"
	ends "no panel, read" "lines 2 0; absent 3; tolerant" "$TWO,$READ" 3 "No chip answers"
}

bad_cables() {
	ends "the data lines in reverse" \
		"lines 2 1; tolerant; swap 0 7; swap 1 6; swap 2 5; swap 3 4" \
		"$TWO,$READ,cs_active_low" 0 "GPIO 0 goes to DB7" "GPIO 4 goes to DB3"
	ends "the data lines one off" \
		"lines 1 0; tolerant; swap 0 1; swap 1 2; swap 2 3; swap 3 4; swap 4 5; swap 5 6" \
		"$TWO,one_cs,$READ,cs_active_low=0" 0 "GPIO 6 goes to DB0"
	for line in 0 1 2 3 4 5 6 7; do
		ends "DB$line stuck high, the next low" \
			"lines 3 1; tolerant; stick $line 1; stick $(((line + 1) % 8)) 0" \
			"$THREE,$READ,cs_active_low" 3 "DB$line (GPIO $line) is stuck high" \
			"(GPIO $(((line + 1) % 8))) is stuck low"
	done

	EXCUSED=instruction
	ends "swapped data lines, unread" "lines 2 0; wire 10; swap 0 1" "$TWO,pin_rw=10" 3 \
		"order of DB0-DB7"
	ends "a stuck data line, polarity unknown" "lines 2 1; tolerant; stick 6 1" "$TWO,$READ" 3 \
		"DB6 (GPIO 6) is stuck high"
	ends "three selects of unknown polarity are not read" "lines 3 1; tolerant; swap 5 6" \
		"$THREE,$READ" 3 "is not read"
	export DATA_SHEET=/CS1
	ends "swapped data lines, polarity from the sheet" "lines 3 1; tolerant; swap 5 6" \
		"$THREE,$READ" 0 "GPIO 5 goes to DB6"
	EXCUSED=resetting
	ends "reset stuck low" "lines 1 0; tolerant; stick 15 0" "$TWO,one_cs,$READ" 3 \
		"stays in reset"
	EXCUSED=busy
	ends "no clock" "lines 2 0; tolerant; stuck-busy 3" "$TWO,$READ,cs_active_low=0" 3 \
		"stays busy"
	EXCUSED=
}

# The first probe waits at a question, with its lines in hand.
names_the_holder() {
	sim sim0 init
	rm -f /tmp/answers && mkfifo /tmp/answers || return
	"probe-v$version" -c sim0 -s 64x64 "$TWO,one_cs" </tmp/answers 2>/tmp/first &
	exec 3>/tmp/answers
	echo y >&3
	until grep -qE 'panel show|ks0108ctl:' /tmp/first; do sleep 1; done
	typed y "-c sim0 -s 64x64 $TWO" 1 "GPIO 8 (pin_en) is held by 'ks0108ctl'"
	status=$?
	exec 3>&-
	wait
	return $status
}

# only_header LABEL: it is found with the other headers' nodes gone.
only_header() (
	mkdir /tmp/hidden
	sed -n 's/^\(gpiochip[0-9]*\):.* \(pinctrl-[a-z0-9]*\).*/\1 \2/p' /sys/kernel/debug/gpio |
		while read -r node label; do
			[ "$label" = "$1" ] || mv "/dev/$node" /tmp/hidden
		done
	typed n "-s 128x64 $TWO" 1 "$2"
	status=$?
	mv /tmp/hidden/* /dev && rmdir /tmp/hidden && return $status
)

takes_advice() {
	sh -c "$(sed -n 's/| sudo tee/| tee/p' /tmp/said)" && same "$(sim_stat sim0 pins_driven)" 0
}

controllers() {
	check "libgpiod $version: a busy line's holder is named" names_the_holder
	if [ -e "$DRIVER" ]; then bind_panel panel; else modprobe ks0108fb; fi
	check "libgpiod $version: lines that the driver holds" \
		typed y "-c sim0 -s 128x64 $TWO" 1 "GPIO 11 (pin_cs1) is held by '"
	check "libgpiod $version: the command that it offers frees them" takes_advice
	for label in pinctrl-bcm2835 pinctrl-bcm2711 pinctrl-rp1; do
		check "libgpiod $version: finds $label" only_header $label "lines of $label:"
	done
	check "libgpiod $version: no header" only_header none "found no Raspberry Pi header"
	sim sim0 "init; refuse 3"
	check "libgpiod $version: a refused line" \
		typed y "-c sim0 -s 128x64 $TWO" 1 "cannot request GPIO"
}

as_nobody() {
	echo nobody:x:65534:65534::/:/bin/sh >/etc/passwd
	su nobody -c "/usr/local/bin/probe-v$version" >/tmp/config 2>/tmp/said
	outcome $? 6 "group 'gpio'"
}

bad_input() {
	check "no permission" as_nobody
	sim sim0 init
	check "an unknown parameter" typed '' pin_d8=1 2 "'pin_d8' is not a parameter"
	check "a pin that is no number" typed '' pin_en=x 2 "pin_en takes a number"
	check "a pin twice" typed 1 pin_en=5 2 "pin_d0 and pin_en are both GPIO 5"
	check "a pin past the last" typed 1 "-c sim0" 2 "pin_d5 is 19, but sim0 has only lines"
	check "reading without R/W" typed '' data_5v_tolerant 2 "needs pin_rw"
	check "an unknown controller" typed '' "-c 99" 1 "cannot open /dev/gpiochip99"
	check "a file that is no controller" typed '' "-c /dev/null" 1 "as a GPIO controller"
	check "an unknown label" typed '' "-c none" 1 "labelled 'none'"
	check "no answer" typed 2 "-c sim0 $TWO" 4 "the input ended"
	check "no consent" typed 9/2/maybe/no "-c sim0 $TWO" 1 "from 1 to 6" "y or n" \
		"nothing was driven"
	check "none of these drove a line" same "$(sim_stat sim0 direction_changes)" 0

	# Nothing is on the emulated Pi's own header, so these answers are made up.
	check "the defaults, and letters as people type them" \
		typed "1/y/1/z/b, d, f, h/CDGH/hgfe/y" '' 0 "from A to H"
	check "they need no parameter" same "$(cat /tmp/config)" dtoverlay=ks0108
	check "a wrong last picture gives no result" typed "y/1/b/n" "-s 64x64" 3 "broken diagonal"
	typed n "-s 256x64 backlight" 1 >/dev/null
	echo "@defaults|$(grep -o 'pin_[a-z0-9]*=[0-9]*$' /tmp/said | tr '\n' ' ')"
}

# shellcheck source=tools/testing/cases/probe/endings.sh
. /endings.sh

modprobe lcd-sim
for version in 1 2; do
	modules
	controllers
	endings $version
done
# The rest is above the GPIO layer, and is shared out between the two.
version=1
shapes
bad_selects
version=2
bad_cables
bad_input
