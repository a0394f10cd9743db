# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# BMP, XBM and GIF, made by netpbm, by ImageMagick and byte by byte; and two-colour pictures.
# This follows pictures.sh, and uses its logo.

# le32 N...: each as four bytes.
le32() {
	for number; do
		bytes $((number & 255)) $((number >> 8 & 255)) $((number >> 16 & 255)) \
			$((number >> 24 & 255))
	done
}

# bmp WIDTH HEIGHT BITS COMPRESSION BYTE...: with the palette black, white.
bmp() {
	printf BM
	le32 0 0 62 40 "$1" "$2" $(($3 << 16 | 1)) "$4" 0 0 0 2 0 0 16777215
	shift 4
	bytes "$@"
}

# shown_as FILE WIDTH HEIGHT BITS
shown_as() {
	echo "P1 $2 $3 $4" | pamtopnm >want.pbm && draws want.pbm show "$1"
}

# scans TEXT SIZE FILE
scans() {
	exits 0 '' show -s "$2" -o qr-out.png "$3" &&
		same "$(zbarimg -q --nodbus --raw qr-out.png)" "$1"
}

for bits in 1 4 8 24; do
	form "BMP of $bits bits" ppmtobmp -bpp $bits logo.ppm
done
form "BMP of OS/2" ppmtobmp -os2 logo.ppm
form "BMP with RLE8" convert logo.ppm -colors 256 -type Palette -compress RLE BMP3:-
form "BMP of 16 bits, 565" convert logo.ppm -type TrueColor -define bmp:subtype=RGB565 BMP:-
form "BMP of 16 bits, 555" convert logo.ppm -type TrueColor -define bmp:subtype=RGB555 BMP:-
pnmtopng -force -alpha logo.pgm white.pgm >alpha.png
form "BMP of 32 bits with alpha" convert alpha.png -type TrueColorAlpha BMP:-
convert -size 128x64 xc:white -monochrome BMP3:white.bmp
pbmmake -black 128 64 >want.pbm
check "white in a monochrome BMP is lit" draws want.pbm show white.bmp

bmp 3 2 1 0 128 0 0 0 96 0 0 0 >small-up.bmp
check "BMP rows go upwards" shown_as small-up.bmp 3 2 011100
bmp 3 -2 2 0 64 0 0 0 20 0 0 0 >small-down.bmp
check "or downwards; 2 bits" shown_as small-down.bmp 3 2 100011
bmp 2 1 32 0 255 255 255 0 0 0 0 0 >small-32.bmp
check "the fourth byte of a plain BMP is no alpha" shown_as small-32.bmp 2 1 10
bmp 5 3 4 2 5 16 0 0 0 3 1 16 0 2 1 1 1 16 0 1 >small-rle4.bmp
check "RLE4, with a literal run and a jump" shown_as small-rle4.bmp 5 3 000010110010101
bmp 4 1 8 1 0 3 1 0 1 0 1 1 0 1 >small-rle8.bmp
check "RLE8, with a padded literal run" shown_as small-rle8.bmp 4 1 1011
convert alpha.png -resize 6x3 -type TrueColorAlpha small-alpha.bmp
bmp 2 1 8 1 9 1 0 1 >bad.bmp
check "a run that leaves the BMP is refused" refuses 'bad.bmp: .*run of pixels' show bad.bmp
bmp 1 1 8 0 2 0 0 0 >bad.bmp
check "so is a colour outside the palette" refuses 'bad.bmp: .*palette' show bad.bmp
bmp 1 1 64 0 0 0 0 0 0 0 0 0 >bad.bmp
check "64 bits are named as the cause" refuses 'bad.bmp: .*bits a pixel is not supp' show bad.bmp

form "XBM, with 1 lit" pbmtoxbm logo.pbm
form "XBM of X10" pbmtoxbm -x10 logo.pbm
printf '\357\273\277// logo\r\n#define my-logo_width 9\r\n#define my-logo_height 1\r\n%s\r\n%s' \
	'static const uint8_t my-logo_bits[] U8X8_PROGMEM =' '{ 0X03, /* row */ 1, };' >small.xbm
check "XBM from a sketch, saved on Windows" shown_as small.xbm 9 1 110000001
sed 's/height 1/height 2/' small.xbm >bad.xbm
check "an XBM with too few bytes is refused" refuses 'bad.xbm: .*too short' show bad.xbm

form "GIF" pamtogif logo.ppm
form "interlaced GIF" pamtogif -interlace logo.ppm
form "GIF with a transparent colour" convert alpha.png GIF:-
convert logo.ppm \( logo.ppm -negate \) -delay 5 two.gif
check "a file gets an animation's first frame" draws logo.pbm show --dither threshold two.gif
convert -size 8x4 xc:white -dispose previous -page +2+1 -size 3x2 xc:black \
	-dispose background -page +1+1 xc:gray small.gif

ppmtobmp -quiet logo.ppm >whole.bmp
pbmtoxbm logo.pbm >whole.xbm
for whole in whole.bmp small-rle4.bmp whole.xbm two.gif; do
	size=$(wc -c <$whole)
	for keep in $((size / 2)) $((size - 9)); do
		head -c $keep $whole >"cut-$whole"
		check "$whole cut to $keep bytes is refused" \
			refuses "cut-$whole: .*truncated" show "cut-$whole"
	done
done
for cut in two.gif:1 two.gif:2 small-up.bmp:3 small-rle8.bmp:2 small.xbm:2; do
	check "${cut%:*} without its last ${cut#*:} bytes is drawn" lacks_end "${cut%:*}" "${cut#*:}"
done
head -c -4 small-up.bmp >cut.bmp
check "a BMP without its last pixels is refused" refuses 'cut.bmp: .*truncated' show cut.bmp
{ head -c -1 two.gif && bytes 33 249 4 0 5 0 0 0; } >cut.gif
check "so is a GIF that announces another frame" refuses 'cut.gif: .*truncated' show cut.gif
{ printf GIF89a && bytes 2 0 2 0 128 0 0 0 0 0 255 255 255 44 0 0 0 0 2 0 2 0 0 2 1 76; } >cut.gif
check "or ends between two blocks of pixels" refuses 'cut.gif: .*truncated' show cut.gif
bmp 8001 8000 1 0 >huge.bmp
printf '#define a_width 8001\n#define a_height 8000\nchar a[] = {' >huge.xbm
{ printf GIF89a && bytes 65 31 64 31 0 0 0; } >huge.gif
for huge in huge.bmp huge.xbm huge.gif; do
	check "$huge is past the limit" refuses "$huge: 8001x8000 .*64 megapixels" show $huge
done

# At three pixels a module, as qrencode writes them, these are 25 to 49 modules a side.
for length in 25 70 150; do
	words=$(seq 1000 | tr -d '\n' | tr 0-9 a-j | head -c $length)
	qrencode -o qr.png "$words"
	check "a QR code of $length letters scans when shrunk" scans "$words" 128x64 qr.png
done
pngtopam qr.png | pamscale -quiet 2.3 | cjpeg >qr.jpg
check "so does a blurred JPEG of one" scans "$words" 192x64 qr.jpg
check "one that cannot fit gets a warning" exits 0 'will not scan' show -s 32x32 qr.png
pamscale -nomix 2.3 logo.pgm >odd.pgm
"${ctl:?}" show -s 75x40 -o want.pbm --threshold 128 odd.pgm
check "a two-colour picture is not dithered when scaled" draws want.pbm show odd.pgm
check "unless that is asked for" fails draws want.pbm show --dither diffusion odd.pgm
pamenlarge 2 logo.pbm >want.pbm
check "dark blue and yellow count as two colours" draws want.pbm show logo.ppm
pgmmake 0.25 300 300 | pgmtopbm -fs -randomseed 1 | pnminvert >dithered.pbm
"$ctl" show -s 100x100 -o got.pbm dithered.pbm
check "a photo that was dithered keeps its greys" lit_between got.pbm 2200 2800

# The sanitizers cannot run under a limit on memory. A header is enough to make libjpeg allocate.
short_of_memory() {
	ctl=$BUILD/ks0108ctl
	bytes 255 216 255 194 0 17 8 30 220 31 64 3 1 17 0 2 17 0 3 17 0 \
		255 218 0 12 3 1 0 2 0 3 0 0 0 0 >large.jpg
	# shellcheck disable=SC3045 # dash has it
	ulimit -v 300000 && refuses 'large.jpg: not enough memory.*baseline' show large.jpg
}
check "a progressive JPEG that needs too much memory says so" short_of_memory
