# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# On the host: the cells of a character module, as --cells prints them.

: "${ctl:?}"

# cells_warn PATTERN SIZE ROWS ARGUMENT...: ROWS are parted by slashes, less their last spaces.
cells_warn() {
	message=$1 size=$2 rows=$3
	shift 3
	exits 0 "$message" text --cells "$size" "$@" &&
		same "$(sed 's/^|//; s/ *|$//' stdout | paste -sd/)" "$rows"
}

cells() {
	cells_warn '' "$@"
}

two=$(printf 'Title\nabcdefghijkl')
check "cells: the frame" same "$("$ctl" text --cells 4x2 abcde)" "$(printf '|abcd|\n|e   |')"
check "cells: wrapping at words" cells 8x2 'one two/three' --wrap word one two three
check "cells: alignment" cells 8x4 '/   ab//' --align center --valign middle ab
check "cells: tabs" cells 8x1 'a   b' --tab-width 4 "$(printf 'a\tb')"
check "cells: too many rows" cells_warn 'takes 3 rows' 4x2 abcd/efgh abcdefghi
check "cells: too long a line" cells_warn 'takes 9 cells' 4x2 abcd/ --wrap none abcdefghi
check "cells: --strict" exits 5 'nothing was drawn' text --cells 4x1 --strict abcde
check "cells: prints nothing then" test ! -s stdout
check "cells: a heading stays above a marquee" cells 8x2 'Title/kl    ab' -m --offset 10 "$two"
check "cells: the pattern" same "$("$ctl" pattern --cells 4x2 | xargs)" '|1AB█| |2CD█|'

check "cells: the ROM's own forms" cells 16x1 "ｶﾞﾊﾟA1 ﾟμβ'-" --strict "ガパＡ１　°µß’–"
check "cells: glyphs from fonts" cells 16x1 '\~é€Жж♥ł' --strict '\~é€Жж♥ł'
check "cells: a ninth glyph loses its accent" cells_warn 'U\+00E7 ç.*only 8 glyphs' 16x1 \
	'àáâãåèéêcà' 'àáâãåèéêçà'
check "cells: a glyph with no stand-in comes first" cells_warn 'U\+00EA' \
	16x1 'àáâãåèée€' 'àáâãåèéê€'
check "cells: 5x10 has four glyphs" cells_warn 'only 4 glyphs' 24x1 'àáâãa' --font 5x10 'àáâãå'
check "cells: a marquee is checked at each step" exits 5 'only 8 glyphs' \
	text --cells 16x1 -m --strict '................àáâãåèéêç'
check "cells: ROM A02 needs no glyph for these" cells 20x1 'àáâãåèéêçБДЖЗИЙЛПУЦ' --rom a02 \
	'àáâãåèéêçБДЖЗИЙЛПУЦ'
check "cells: what no font has" cells_warn 'U\+4F60 你.*--glyph' 8x1 '?円' 你円
check "cells: unless the user draws it" cells 8x1 '你' --glyph 你=1f,0 你
check "cells: a named font that is too large is passed over" cells 8x1 é --font "$UNIFONT" é
check "cells: GBK is detected" cells 8x1 '千万' -e GBK "$(printf 千万 | iconv -t GBK)"

controls_are_marks() {
	# All but the line ends and the tab.
	bytes 120 $(seq 1 8) $(seq 14 31) 127 120 >controls
	exits 0 'control character' text --cells 40x1 --rom "$1" -e UTF-8 -f controls &&
		grep -Eqx '\|x\?{27}x +\|' stdout && ! grep -q '[[:cntrl:]]' stderr
}
check "cells: control characters, with ROM A00" controls_are_marks a00
check "cells: and with A02, which has symbols at their codes" controls_are_marks a02

for glyph in a a= =1 ab=1 a=20 a=1,,2 a=-1 a=1,2,3,4,5,6,7,8,9 'a=1;'; do
	check "cells: --glyph $glyph is refused" exits 2 'glyph takes' \
		text --cells 8x1 --glyph "$glyph" a
done
for size in 0x1 41x2 21x4 8x5 8; do
	check "cells: --cells $size is refused" exits 2 'cells takes' text --cells $size a
done
check "cells: a cursor off the glass" exits 2 'from 0 to 1' text --cells 8x2 --cursor-at 0,2 a
check "cells: a cursor in a marquee" exits 2 'no cursor' text --cells 8x2 -m --blink a
check "cells: a font that is none" exits 4 'not a BDF' text --cells 8x2 --font "$TOP/LICENSE" a
check "cells: an option for pixels" exits 2 'output is for a graphic' text --cells 8x2 -o x.pbm a
check "cells: an option for cells" exits 2 'cursor is for a character' text -s 64x64 --cursor a
