# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: ks0108ctl through the kernel's driver. The glass is in the model's notation.

BLOCK='{1f1f1f1f1f1f1f1f}'
HEART=00,0a,1f,1f,0e,04
# From X11's 6x10 font, less the empty row under the accent.
E_ACUTE='{02040e111f100e00}'
BACKSLASH='{1010080402010100}'
ctl=ks0108ctl
# shellcheck source=tools/testing/cases/ctl/expect.sh
. /expect.sh

# puts ROWS ARGUMENT...: the tool says nothing, and the glass has these rows, parted by slashes.
puts() {
	wanted_rows=$(printf %s "$1" | tr / '\n')
	shift
	exits 0 '' "$@" && shows "$wanted_rows"
}

# state_is 'NAME=VALUE...': of the cursor, the blinking and the shift.
state_is() {
	same "$(hd_state shift cursor blink)" "$1 "
}

wraps() {
	text=$(echo "$CELLS" | cut "-c-$((${1%x*} * ${1#*x}))")
	exits 0 '' text -- "$text" && shows "$(echo "$text" | fold -w "${1%x*}")"
}

# film STEPS ARGUMENT...: print the glass in the middle of each step of a marquee, and after it.
# This must start no program, or it would fall behind.
film() {
	steps=$1
	shift
	ks0108ctl text --marquee --loops 1 --speed 1 "$@" &
	usleep 500000
	while [ $((steps -= 1)) -ge -1 ]; do
		while IFS='' read -r row; do echo "$row"; done <"$HD_SIM/glass"
		usleep 1000000
	done
	wait $!
}

# scrolls SIZE LENGTH SHIFTS WRITES: every step is right, with at least SHIFTS shifts of the
# display and at most WRITES characters written. Each row has its own text of LENGTH characters.
scrolls() {
	awk -v rows="${1#*x}" -v size="$2" -v cells="$CELLS$CELLS" \
		'BEGIN { for (y = 0; y < rows; y++) print substr(cells, 1 + 17 * y, size) }' >text
	awk -v columns="${1%x*}" '{ line[NR] = $0 "    " } END {
		for (step = 0; step <= length(line[1]); step++)
			for (y = 1; y <= NR; y++)
				print "|" substr(line[y] line[y], 1 + step, columns) "|"
	}' text >wanted
	tally kernel
	sim hd clear
	film $(($2 + 4)) --file text >got && diff wanted got && state_is shift=0 &&
		hd_state used_shift_display used_write_ddram &&
		[ "$(sim_stat hd used_shift_display)" -ge "$3" ] &&
		[ "$(sim_stat hd used_write_ddram)" -le "$4" ] && same "$(broken_rules)" ''
}

# The digit n is defined as one row with the value n. No step shows more than eight of them.
glyphs_take_turns() {
	# shellcheck disable=SC2046 # a list of options
	film 28 $(seq 9 | sed 's/.*/--glyph=&=&/') 12345678........9....... >got || return
	awk 'BEGIN { text = "12345678........9.......    "
		for (step = 0; step <= 28; step++)
			printf "|%s|\n|%16s|\n", substr(text text, 1 + step, 16), ""
	}' | sed 's/[1-9]/{0&00000000000000}/g' | diff - got
}

lit() {
	echo $(($(sim_stat hd pins_high) >> 17 & 1))
}

check "tool: with no module, /dev/lcd is refused" exits 3 'no character module' text -d /dev/lcd a

plug 16x1 4
check "tool: the split 16x1 is one row" wraps 16x1
check "tool: it is listed as such" same "$(ks0108ctl list | xargs)" \
	'DEVICE CELLS BUS ROM NAME /dev/lcd 16x1 4-bit a00 lcd-16x1-4'
check "tool: its pattern" puts "1ABCDEFGHIJKLMN$BLOCK" pattern
check "tool: its cursor crosses the split" puts 0123456789 text --cursor 0123456789
check "tool: and is after the text" state_is 'shift=0 cursor=10,0'
check "tool: its marquee" scrolls 16x1 17 19 110
check "tool: it has no 5x10 font" exits 2 'driven as one line' text --font 5x10 a
check "tool: a refusal leaves the glass" shows 0123456789ABCDEF

plug 20x2 8
check "tool: 20x2 wraps" wraps 20x2
check "tool: eight lines are listed" same "$(ks0108ctl list -d lcd | xargs)" \
	'DEVICE CELLS BUS ROM NAME /dev/lcd 20x2 8-bit a00 lcd-20x2-8'
check "tool: a 20x2 marquee writes one cell a row and step" scrolls 20x2 40 44 170

plug 20x4 8
check "tool: 20x4 wraps" wraps 20x4
check "tool: a 20x4 marquee, whose rows run into each other" scrolls 20x4 21 25 270
check "tool: blinking, in a chosen cell" puts a text --blink --cursor-at 19,2 a
check "tool: is there" state_is 'shift=0 blink=19,2'

plug 40x2 8
check "tool: 40x2 wraps" wraps 40x2
check "tool: a 40x2 marquee, with no RAM to spare" scrolls 40x2 41 45 260

plug 40x1 8
check "tool: 40x1 wraps" wraps 40x1

plug 24x1 4
check "tool: 24x1 wraps" wraps 24x1
check "tool: a 24x1 marquee" scrolls 24x1 25 28 110
check "tool: the 5x10 font has descenders and glyphs of 11 rows" \
	puts 'a{e7}{f9}{0102030405060708090a0b}{1f00000000000000000000}' \
	text --font 5x10 --glyph @=1,2,3,4,5,6,7,8,9,a,b --glyph '#=1f' 'agy@#'
check "tool: the chip is in that font" same "$(sim_stat hd font)" 5x10
check "tool: the next text is in 5x8 again" puts "gy$E_ACUTE" text gyé

plug 16x2 4
check "tool: 16x2 wraps" wraps 16x2
check "tool: Unicode goes to the ROM, or else to CGRAM" \
	puts "21{df}C {e4}{f4} \\{7e}{b6}{de}/$E_ACUTE$BACKSLASH$E_ACUTE" \
	text "$(printf '21°C µΩ ¥→ガ\né\\é')"
check "tool: eight glyphs of the user's, and in a marquee nine by turns" glyphs_take_turns
check "tool: control characters stay text" \
	exits 0 'remove this control character' text "$(printf 'a\033[Ld\033[Lx9;\b\1b')"
check "tool: codes are dropped, and a stray one shows as a question mark" shows 'adx9?b'
printf '\033[Ld\033[Ln\033[LL\033[LB\033[LG0' >/dev/lcd
check "tool: it draws after another program's modes and half an escape" \
	puts a/b text "$(printf 'a\nb')"
check "tool: with no cursor or shift" state_is shift=0
tally kernel
sim hd glitch
check "tool: clear heals a module that lost half a byte" puts '' clear
# The stray half made a "home", which is not to the driver's credit.
sim hd clear
check "tool: and text works again" puts healed text healed

ks0108ctl text --marquee short &
sleep 2
check "tool: short text scrolls too" test "$(sim_stat hd shift)" -gt 0
kill $!
wait $!
check "tool: a marquee ends on SIGTERM" same $? 0
check "tool: at its start" shows short
check "tool: and unshifted" state_is shift=0
check "tool: a second writer is told why not" \
	exits 1 'another program has /dev/lcd open' clear 4>/dev/lcd
# Busybox's timeout leaves a watcher, which has the descriptor for another second.
sleep 2

follows() {
	{ printf 'one\ntwo\n' && sleep 2 && printf '\303' && sleep 1 && printf '\251\n'; } |
		ks0108ctl text --follow &
	sleep 1 && shows one two && wait $! && shows two "$E_ACUTE"
}

runs() {
	ks0108ctl run sh -c 'stty size; printf ab; sleep 2; printf "\033[Hx"; exit 3' </dev/null &
	sleep 1 && shows '2 16' ab && hd_state cursor | grep cursor || return
	wait $!
	same $? 3 && shows 'x 16' ab && state_is shift=0
}

plug 16x2 4
mkdir -p /dev/pts && mount -t devpts devpts /dev/pts
check "tool: text --follow scrolls" follows
check "tool: run, with the module's cursor while it lasts" runs

mkdir -p /etc && echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
check "tool: a user with no right to the device is told" \
	same "$(su user -c 'ks0108ctl text a 2>/dev/null; echo $?')" 6
check "tool: --invert is for graphic panels" exits 2 'for a graphic panel' text --invert a
check "tool: so is show" exits 3 'character module' show /dev/null

sim sim0 init
bind_panel sg19264a
check "tool: beside a graphic panel, both are listed" \
	same "$(ks0108ctl list | awk '/^\// { print $2 }' | xargs)" '192x64 16x2'
check "tool: and one must be chosen" exits 2 'device /dev/lcd' text a
ln -s /dev/lcd link
check "tool: also by a link" puts linked text --device ./link linked
check "tool: the panel takes no cursor" exits 2 'for a character module' text -d fb1 --cursor a
unbind_panel sg19264a

plug 16x1 4 -plain
check "tool: a marquee with no internal-buffer-width, as in the Pi's own overlay" \
	scrolls 16x1 17 0 360

plug 16x2 4 -a02
sleep 5
check "tool: the backlight starts off" same "$(lit)" 0
check "tool: ROM A02; its arrow at the escape's code comes from CGRAM" \
	puts "{e9}\\{1a}{000004081f080400}[Ld{000a1f1f0e040000}" text --glyph "@=$HEART" 'é\→←[Ld@'
check "tool: text switches the backlight on" same "$(lit)" 1
check "tool: clear --backlight off" puts '' clear --backlight off
check "tool: switches it off" same "$(lit)" 0
