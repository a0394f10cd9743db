# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Every form of one picture gives the same pixels; netpbm and cjpeg make the forms.

# form NAME COMMAND...: COMMAND prints a form of the picture in logo.pbm.
form() {
	form_name=$1
	shift
	"$@" >form 2>form.log || cat form.log >&2
	check "$form_name" draws logo.pbm show --dither threshold form
}

# exif ORIENTATION: a TIFF header with that one tag.
exif() {
	bytes 77 77 0 42 0 0 0 8 0 1 1 18 0 3 0 0 0 1 0 "$1" 0 0 0 0 0 0
}

# jpeg_turned ORIENTATION PAMFLIP-OPTION
jpeg_turned() {
	bytes 255 216 255 225 0 34 69 120 105 102 0 0
	exif "$1"
	pamflip "$2" logo.pgm | cjpeg -quality 95 | tail -c +3
}

# png_chunk: the type and data on standard input. gzip's trailer has the same CRC, backwards.
png_chunk() {
	cat >chunk
	bytes 0 0 0 $(($(wc -c <chunk) - 4))
	cat chunk
	# shellcheck disable=SC2046 # one word a byte
	set -- $(gzip <chunk | tail -c 8 | od -An -N4 -tu1)
	bytes "$4" "$3" "$2" "$1"
}

png_turned() {
	pamflip -ccw logo.pgm | pnmtopng >turned.png
	head -c 33 turned.png
	{ printf eXIf && exif 6; } | png_chunk
	tail -c +34 turned.png
}

cmyk() {
	tail -c $((96 * 48)) logo.pgm | "${mkcmyk:?}" 96 48 "$1"
}

# lacks_end FILE BYTES: without them it gives the same picture, and a warning.
lacks_end() {
	head -c "-$2" "$1" >endless
	exits 0 '' show -s 96x48 -o want.pbm "$1" &&
		warns 'endless: the file ends early' want.pbm show endless
}

# Random blocks, so that no turn or flip maps the picture onto itself.
pgmnoise -randomseed 3 24 12 | pgmtopbm -threshold | pamenlarge 4 >logo.pbm
pnminvert logo.pbm | pamdepth -quiet 255 >logo.pgm
pgmtoppm rgb:00/00/80-rgb:ff/ff/00 logo.pgm >logo.ppm
pamdepth 65535 logo.ppm | pamfunc -subtractor 300 >deep.ppm
pamdepth 65535 logo.pgm | pamfunc -subtractor 255 >deep.pgm
pgmmake 1 96 48 >white.pgm
pgmmake 0 96 48 >black.pgm

form "P1" pamtopnm -plain logo.pbm
form "P2" pamtopnm -plain logo.pgm
form "P3" pamtopnm -plain logo.ppm
form "P4, with 1 lit" cat logo.pbm
form "P5" cat logo.pgm
form "P6" cat logo.ppm
form "P5 with a maximum of 3" pamdepth 3 logo.pgm
form "P5 of 16 bits" cat deep.pgm
form "P6 of 16 bits" cat deep.ppm
form "PNM with comments" sed '1s/$/ # one\n#two/' logo.pgm
form "PNG of 1 bit" pnmtopng logo.pgm
form "PNG of 8 bits" pnmtopng -force logo.pgm
form "PNG with a palette" pnmtopng logo.ppm
form "PNG in RGB" pnmtopng -force logo.ppm
form "PNG of 16 bits" pnmtopng -force deep.ppm
form "interlaced PNG" pnmtopng -interlace logo.ppm
form "PNG with alpha" pnmtopng -force -alpha logo.pgm white.pgm
form "PNG with a transparent palette entry" pnmtopng -alpha logo.pgm white.pgm
form "PNG with an EXIF rotation" png_turned
form "grey JPEG" cjpeg -quality 95 logo.pgm
form "colour JPEG" cjpeg -quality 95 logo.ppm
form "progressive JPEG" cjpeg -quality 95 -progressive logo.ppm
form "JPEG in RGB" cjpeg -quality 95 -rgb logo.ppm
for kind in adobe ycck plain; do
	form "CMYK JPEG, $kind" cmyk $kind
done
set -- -null -lr -r180 -tb -transpose -ccw -xform=transpose,leftright,topbottom -cw
for orientation in 1 2 3 4 5 6 7 8; do
	form "JPEG with EXIF orientation $orientation" jpeg_turned $orientation "$1"
	shift
done
pamenlarge 20 logo.pgm >large.pgm
form "a large JPEG shrinks" cjpeg large.pgm
form "a picture shrinks by a fraction" pamscale -nomix 2.5 logo.pgm
form "a small picture grows with sharp edges" pamscale -nomix 0.25 logo.pgm
pamcut 0 0 3 5 logo.pbm >want.pbm
pamcut 0 0 3 5 logo.pgm | pnmtopng -interlace >tiny.png
check "an interlaced PNG with empty passes, on standard input" draws want.pbm show - <tiny.png

place 192 48 48 0 <logo.pbm >want.pbm
check "a picture keeps its shape, in the middle" draws want.pbm show logo.pgm
pnminvert logo.pbm | place 192 48 48 0 >want.pbm
check "--invert leaves the margins unlit" draws want.pbm show --invert logo.pgm
pamcut -left 24 -width 48 logo.pbm >want.pbm
check "--scale fill crops" draws want.pbm show --scale fill large.pgm
pamenlarge -xscale 2 -yscale 1 logo.pbm >want.pbm
check "--scale stretch" draws want.pbm show --scale stretch logo.pgm
place 192 64 48 8 <logo.pbm >want.pbm
check "--scale none" draws want.pbm show --scale none logo.pgm
pnmtopng -alpha logo.pgm black.pgm >icon.png
check "a black icon gets a hint" exits 0 'no pixel is lit.*--invert' show -s 96x48 icon.png
check "and shows with --invert" draws logo.pbm show --invert icon.png
pamfunc -multiplier 0.92 logo.pgm | pamfunc -adder 10 >dull.pgm
check "near-black and near-white stay solid under diffusion" draws logo.pbm show dull.pgm
pgmmake 0.25 100 100 >grey.pgm
"${ctl:?}" show -s 100x100 -o got.pbm grey.pgm
check "diffusion lights a quarter of a 25% grey" lit_between got.pbm 2400 2600
pgmramp -lr 256 8 >ramp.pgm
pbmmake -black 56 8 | place 256 8 200 0 >want.pbm
check "--threshold" draws want.pbm show --threshold 200 ramp.pgm

pnmtopng logo.ppm >whole.png
cjpeg logo.ppm >whole.jpg
cjpeg -progressive logo.ppm >progressive.jpg
pamtopnm -plain logo.pgm >plain.pgm
for whole in whole.png whole.jpg progressive.jpg logo.pbm logo.ppm plain.pgm; do
	size=$(wc -c <$whole)
	for keep in 5 $((size / 2)) $((size - 20)); do
		head -c $keep $whole >"cut-$whole"
		check "$whole cut to $keep bytes is refused" \
			refuses "cut-$whole: .*truncated" show "cut-$whole"
	done
done
for cut in whole.png:1 whole.png:12 whole.jpg:1 whole.jpg:2 progressive.jpg:2; do
	check "${cut%:*} without its last ${cut#*:} bytes is drawn" lacks_end "${cut%:*}" "${cut#*:}"
done
head -c -3 whole.jpg >cut.jpg
check "one byte less, and it is refused" refuses 'cut.jpg: .*truncated' show cut.jpg
last_table=$(LC_ALL=C grep -aboP '\xff\xc4' progressive.jpg | tail -n 1 | cut -d: -f1)
head -c "$last_table" progressive.jpg >cut.jpg
check "so is a progressive JPEG without its last scan" refuses 'cut.jpg: .*truncated' show cut.jpg
cjpeg -quality 95 -arithmetic logo.ppm >arithmetic.jpg
form "arithmetic-coded JPEG" cat arithmetic.jpg
head -c -200 arithmetic.jpg >cut.jpg
check "a cut one is refused" refuses 'cut.jpg: .*truncated' show cut.jpg
{ head -c 400 arithmetic.jpg && head -c 300 /dev/zero | tr '\0' '\376' && bytes 255 217; } >bad.jpg
check "so is one with a bad code" refuses 'bad.jpg: .*bad arithmetic code' show bad.jpg
{ head -c 400 arithmetic.jpg && head -c 9000 /dev/zero && bytes 255 217; } >bad.jpg
check "or with data left over" refuses 'bad.jpg: .*extraneous' show bad.jpg
cp whole.png bad.png
printf XXXX | dd of=bad.png bs=1 seek=100 conv=notrunc status=none
check "a damaged PNG is refused" refuses 'bad.png: cannot decode' show bad.png
{ head -c 900 whole.jpg && bytes 255 217; } >bad.jpg
check "a JPEG that ends early is refused" refuses 'bad.jpg: cannot decode' show bad.jpg
echo 'P2 1 1 7 8' >bad.pgm
check "a sample above the maximum is refused" refuses 'bad.pgm: .*maximum' show bad.pgm
echo 'P5 0 0 255' >bad.pgm
check "a picture with no pixels is refused" refuses 'bad.pgm: .*no pixels' show bad.pgm
echo RIFF0000WEBP >other.gif
check "another format is refused" refuses 'other.gif: not a PNG, JPEG or PNM' show other.gif
: >empty.png
check "an empty file is refused" refuses 'empty.png: .*empty' show empty.png

# These have nothing but a header, so the limit must be applied before any decoding.
echo 'P5 8001 8000 255' >huge.pgm
{
	head -c 8 whole.png
	{ printf IHDR && bytes 0 0 31 65 0 0 31 64 8 0 0 0 0; } | png_chunk
	printf IDAT | png_chunk
} >huge.png
bytes 255 216 255 192 0 11 8 31 64 31 65 1 1 17 0 255 218 0 8 1 1 0 0 63 0 >huge.jpg
for huge in huge.pgm huge.png huge.jpg; do
	check "$huge is past the limit" refuses "$huge: 8001x8000 .*64 megapixels" show $huge
done
pgmmake 1 8000 8000 | cjpeg >limit.jpg
pbmmake -black 64 64 >want.pbm
check "exactly 64 megapixels are taken" draws want.pbm show limit.jpg
