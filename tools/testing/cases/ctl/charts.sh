# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Lines of one pixel survive shrinking, and braille has only its raised dots.

# chart GROUND INK OPTION...: 640x240, a rising line with a flat one below it.
chart() {
	ground=$1 ink=$2
	shift 2
	convert -size 640x240 "xc:$ground" -stroke "$ink" "$@" -draw 'line 0,170 639,10' \
		-draw 'line 0,217 639,217' -depth 8 PPM:-
}

# unbroken INK FILE: each column has both lines, and no more than three pixels of them.
unbroken() {
	exits 0 '' show -s 192x64 -o got.pbm "$2" &&
		pamcut -left 10 -width 171 got.pbm | pamflip -transpose | pamtopnm -plain | sed 1,2d |
		awk -v ink="$1" '{ n = gsub(ink, ""); if (n < 2 || n > 3) { print NR, n; bad = 1 } }
			END { exit bad || NR != 171 }'
}

chart white black +antialias >chart.ppm
check "a chart in thin black lines keeps them" unbroken 0 chart.ppm
chart black white +antialias >chart.ppm
check "in white lines" unbroken 1 chart.ppm
chart white darkorange -antialias >chart.ppm
check "in smoothed, coloured lines" unbroken 0 chart.ppm
cjpeg -quality 90 chart.ppm >chart.jpg
check "as a JPEG" unbroken 0 chart.jpg
echo 'P1 4 1 1000' | pnmtile 512 256 >crowd.pbm
check "lines that crowd into a grey are not lost" exits 0 '' show -s 128x64 -o got.pbm crowd.pbm
check "but light about as much" lit_between got.pbm 1800 2300
pgmramp -lr 200 200 | pamfunc -multiplier 0.5 | pnmpad -black -left 200 -right 200 >patch.pgm
check "a grey area on a plain ground is no line" exits 0 '' show -s 150x50 -o got.pbm patch.pgm
check "and keeps its grey" lit_between got.pbm 540 680

# dots COUNT TEXT OPTION...: the number of separate lit patches.
dots() {
	count=$1 pattern=$2
	shift 2
	exits 0 '' text -s 192x64 -o got.pbm --strict "$@" "$pattern" &&
		same "$(convert got.pbm -define connected-components:verbose=true \
			-connected-components 4 null: | grep -c 'gray(0)')" "$count"
}

for font in default 5x8 6x10 'DejaVu Sans' 'DejaVu Sans Mono' fonts/HZK16; do
	check "braille in $font has only its raised dots" dots 4 '⠀⠁⠀⢀⠀⠡⠀' --font "$font"
done
check "and in a font that lacks it, with no warning" dots 2 '⠀⢁' --font 4x6
echo 'P1 8 16 00000000 01100000 01100000' "$(printf '%064d' 0)" \
	'00000000 00000000 00000110 00000110 00000000' | pamtopnm >want.pbm
check "dots 1 and 8 are in their corners" draws want.pbm text ⢁
