# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Fonts by name, PSF, HZK12, collections, and glyphs that leave their line. This follows text.sh.

: "${x11:?}" "${ttf:?}"

be32() {
	for number; do
		bytes $((number >> 24)) $((number >> 16 & 255)) $((number >> 8 & 255)) $((number & 255))
	done
}

# moved FONT BY: its table directory, for a font that starts BY bytes into a collection.
moved() {
	head -c 12 "$1"
	od -An -v -w16 --endian=big -tu4 -j12 -N$((16 * $(od -An -tu1 -j5 -N1 "$1"))) "$1" |
		while read -r tag sum offset length; do
			be32 "$tag" "$sum" $((offset + $2)) "$length"
		done
}

# collection FIRST SECOND: the two directories take 1 KiB each, and the whole fonts follow.
collection() {
	printf ttcf
	be32 65536 2 20 1044
	moved "$1" 2068 | dd bs=1024 conv=sync iflag=fullblock status=none
	moved "$2" $((2068 + $(wc -c <"$1"))) | dd bs=1024 conv=sync iflag=fullblock status=none
	cat "$1" "$2"
}

# same_font ONE OTHER
same_font() {
	exits 0 '' text -s 128x32 -o want.pbm --font "$1" Hamburg &&
		draws want.pbm text --font "$2" Hamburg
}

# same_ink OPTIONS TEXT: on 192x64 it has as many pixels as with room all round.
# shellcheck disable=SC2086 # a list of options
same_ink() {
	exits 0 '' text -s 400x400 -o roomy.pbm --align center --valign middle $1 "$2" &&
		exits 0 '' text -s 192x64 -o got.pbm --strict $1 "$2" &&
		same "$(lit_between got.pbm 1 0)" "$(lit_between roomy.pbm 1 0)"
}

bold=${ttf%.ttf}-Bold.ttf
check "a bitmap font by name" same_font "$x11/5x8.pcf.gz" 5x8
check "a family, in any case" same_font "$ttf" 'dejavu sans'
check "with a style" same_font "$bold" 'DejaVu Sans:bold'
check "a full name" same_font "$bold" 'DejaVu Sans Bold'
check "an unknown family is not replaced" refuses 'no installed font has that name' \
	text --font 'Nonesuch Sans' a
collection "$ttf" "$bold" >both.ttc
check "a collection gives its first face" same_font "$ttf" both.ttc
check "or one by number" same_font "$bold" both.ttc:1
check "or by name" same_font "$bold" both.ttc:bold
check "a wrong face lists the right ones" refuses '1  DejaVu Sans Bold' text --font both.ttc:SC a

bdf_page 5x8.bdf 64 8 'Hg é' >want.pbm
gzip <"$CTL_FONTS/ks0108-5x8.psf" >two.psf.gz
check "a gzipped PSF 2 font" draws want.pbm text --font two.psf.gz 'Hg é'
# Glyph 0 is a Zhe and, in a sequence that does not count, an a; glyph 1 is the a.
{
	bytes 54 4 2 2 240 15 170 85 && head -c 508 /dev/zero
	bytes 22 4 254 255 97 0 1 3 255 255 97 0 255 255 && head -c 508 /dev/zero | tr '\0' '\377'
} >one.psf
{ printf 'P4\n16 2\n' && bytes 170 240 85 15; } >want.pbm
check "a PSF 1 font, through its table" draws want.pbm text --font one.psf aЖ
head -c 600 one.psf >cut.psf
check "a truncated PSF is refused" refuses 'cut.psf: .*table.* ends early' text --font cut.psf a

noise 196272 3 >alone/HZK12
{
	printf 'P4\n16 12\n'
	dd if=alone/HZK12 bs=24 skip=$((15 * 94)) count=1 status=none
} | pamcut -width 12 >tile.pbm
pcf2bdf "$x11/6x12.pcf.gz" >6x12.bdf
bdf_page 6x12.bdf 12 12 ab | pamcat -lr tile.pbm - >want.pbm
check "HZK12, with 6x12 letters" draws want.pbm text --font alone/HZK12 啊ab
head -c 200000 fonts/HZK16 >cut-font
check "a truncated HZK16 does not pass for it" refuses 'cut-font.*truncated' text --font cut-font a
grep -v '^CHARS ' ascii.bdf >no-count.bdf
check "a BDF with no CHARS line is told what to add" refuses "no CHARS line; put 'CHARS 95'" \
	text --font no-count.bdf a

"${ctl:?}" text -s 16x16 -o want.pbm --font "${UNIFONT%.otf}_upper.otf" 😀
check "the default font has emoji" draws want.pbm text --strict 😀
check "a taller second font is drawn whole" same_ink '--font 5x8 --font default' 'T 温度'
pnmtile 16 32 zhong.pbm >want.pbm
check "and its lines do not overlap" draws want.pbm text --font 5x8 --font default 中中
check "so is a letter that hangs before the pen" same_ink "--font $ttf --font-size 40" j
check "a glyph that the edge cuts is reported" exits 5 'cuts off part of a glyph' \
	text -s 64x8 --strict --line-height 8 g
