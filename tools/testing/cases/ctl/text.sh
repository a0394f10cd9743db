# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Fonts and layout. The wanted pictures are cut from the font files without the tool.

x11=/usr/share/fonts/X11/misc

# noise BYTES SEED: a made-up font, in which no two glyphs are alike.
noise() {
	pgmnoise -randomseed "$2" "$1" 1 | tail -c "$1"
}

# raw_line TEXT: one line of GB2312, from fonts/HZK16 and fonts/ASC16.
raw_line() {
	# shellcheck disable=SC2046 # one word a byte
	set -- $(printf %s "$1" | iconv -f UTF-8 -t GBK | od -An -v -tu1)
	tiles=
	while [ $# -gt 0 ]; do
		if [ "$1" -lt 128 ]; then
			tile=tile-$1 file=ASC16 side=8 index=$1
			shift
		else
			tile=tile-$1-$2 file=HZK16 side=16 index=$((($1 - 161) * 94 + $2 - 161))
			shift 2
		fi
		[ -f "$tile" ] || {
			printf 'P4\n%d 16\n' $side
			dd if=fonts/$file bs=$((side * 2)) skip="$index" count=1 status=none
		} >"$tile"
		tiles="$tiles $tile"
	done
	# shellcheck disable=SC2086 # one word a tile
	pamcat -lr $tiles
}

# raw_page WIDTH HEIGHT LINE...
raw_page() {
	page_width=$1 page_height=$2 rows=
	shift 2
	for row; do
		raw_line "$row" >"row${#rows}"
		rows="$rows row${#rows}"
	done
	# shellcheck disable=SC2086 # one word a row
	pamcat -tb -jleft -white $rows | place "$page_width" "$page_height" 0 0
}

# bdf_page FONT.bdf WIDTH HEIGHT LINE...: netpbm's own rendering.
bdf_page() {
	bdf=$1 page_width=$2 page_height=$3
	shift 3
	printf '%s\n' "$@" | LC_ALL=C.UTF-8 pbmtext -wchar -nomargins -font "$bdf" |
		place "$page_width" "$page_height" 0 0
}

raw() {
	want_raw=$1
	shift
	draws "$want_raw" text --font fonts/HZK16 "$@"
}

mkdir fonts alone
noise 267616 1 >fonts/HZK16
noise 4096 2 >fonts/ASC16
dd if=/dev/zero of=fonts/ASC16 bs=16 seek=32 count=1 conv=notrunc status=none
cp fonts/HZK16 alone/any-name.bin
a=天地玄黄 b=宇宙洪荒 c=日月盈亏

raw_page 192 64 $a$b$c $b$c$a $c$a$b $a$c$b >full.pbm
printf %s $a$b$c$b$c$a$c$a$b$a$c$b >full.txt
check "HZK16 gives 12x4 Hanzi on 192x64" raw full.pbm --file full.txt
check "text comes from standard input too" raw full.pbm <full.txt
check "a line end after a full line adds no line" raw full.pbm \
	"$(printf '%s\n' $a$b$c $b$c$a $c$a$b $a$c$b)"
check "text that does not fit is reported, and the rest is drawn" \
	warns 'does not fit.* 5 lines.* 4' full.pbm text --font fonts/HZK16 "$(cat full.txt)!"
echo older >kept.pbm
check "--strict refuses it" exits 5 'does not fit' text -s 192x64 -o kept.pbm --strict $a$a$a$a \
	"$(cat full.txt)"
check "--strict then writes nothing" grep -qx older kept.pbm
raw_page 128 64 $a$b $c$b $c$a $a$c >want.pbm
check "HZK16 gives 8x4 Hanzi on 128x64" raw want.pbm $a$b$c$b$c$a$a$c
raw_page 128 64 A${a}宇宙洪 '荒 b2' >want.pbm
check "a Hanzi that would cross the edge moves down whole" raw want.pbm A$a$b b2
check "a second --font gives the half-width characters" \
	draws want.pbm text --font alone/any-name.bin --font fonts/ASC16 A$a$b b2
marks=$(printf '\342\200\234\302\267\342\200\224\342\200\235°Ω…、啊齄')
raw_page 192 16 "${marks}x" >want.pbm
check "HZK16's quotes and signs are full-width; its first and last Hanzi" raw want.pbm "${marks}x"

raw_line ab >ab.pbm
place 64 48 24 16 <ab.pbm >want.pbm
check "centred both ways" raw want.pbm --align center --valign middle ab
place 64 48 48 32 <ab.pbm >want.pbm
check "at the bottom right" raw want.pbm --align right --valign bottom ab
pnminvert want.pbm >inverse.pbm
check "inverted" raw inverse.pbm --align right --valign bottom --invert ab
raw_page 64 64 'one two' three unbreaka ble >want.pbm
check "--wrap word" raw want.pbm --wrap word one two three unbreakable
raw_page 64 32 abcdefgh >want.pbm
check "--wrap none reports what is cut" warns 'does not fit.*wide' want.pbm \
	text --font fonts/HZK16 --wrap none abcdefghi
raw_page 192 32 '天a     b       c' >want.pbm
check "tabs stop every 8 half-width cells" raw want.pbm "$(printf '天a\tb\tc')"
check "or as --tab-width says" raw want.pbm --tab-width 4 "$(printf '天a\t\tb\t\tc')"
raw_line 'abcdefghij    abcdefghij' | pamcut -left 85 -width 64 >moved.pbm
place 64 16 0 0 <ab.pbm | pamcat -tb - moved.pbm >want.pbm
check "a marquee moves the long line round, and leaves the short one" \
	raw want.pbm --marquee --offset 85 "$(printf 'ab\nabcdefghij')"

pbmmake -white 12 12 | pnmpad -black -left 1 -right 1 -top 1 -bottom 1 | place 16 16 1 1 |
	pamcat -lr - ab.pbm >want.pbm
check "a missing glyph is a box, with a warning" \
	warns 'no glyph for U\+9555.*line 1' want.pbm text --font fonts/HZK16 镕ab
check "a control character is named, not printed" \
	exits 0 'U\+0001 on line 2' text -s 64x64 "$(printf 'a\n\001')"
check "many missing glyphs give a short report" \
	exits 0 '3 more characters' text -s 192x64 --font fonts/ASC16 $a$b

# Unifont has a glyph for every character; netpbm needs only these.
pcf2bdf $x11/unifont.pcf.gz | awk '
	$1 == "CHARS" { print "CHARS 95"; body = 1; next }
	$1 == "STARTCHAR" { held = $0; keep = 0; next }
	$1 == "ENCODING" && $2 >= 32 && $2 < 127 { keep = 1; print held }
	$1 == "ENCODING" { code = $2 }
	!body || keep || $1 == "ENDFONT" { print }
	code == 20013 && length($0) == 4 { print >"zhong.hex" }' >ascii.bdf
{
	printf 'P4\n16 16\n'
	basenc --base16 -d zhong.hex
} >zhong.pbm
pnmtile 192 64 zhong.pbm >want.pbm
zhongs=$(printf '中%.0s' $(seq 48))
check "the default font gives 12x4 Hanzi" draws want.pbm text "$zhongs"
check "so does Unifont as PCF" draws want.pbm text --font $x11/unifont.pcf.gz "$zhongs"
bdf_page ascii.bdf 64 16 'Hg|_y' >latin.pbm
pamcat -lr zhong.pbm latin.pbm >want.pbm
check "with 8x16 letters between them" draws want.pbm text '中Hg|_y'
raw_line 天 | pamcat -lr - latin.pbm >want.pbm
check "HZK16 alone, by any name, takes letters from the default font" \
	draws want.pbm text --font alone/any-name.bin '天Hg|_y'

pcf2bdf $x11/5x8.pcf.gz >5x8.bdf
bdf_page 5x8.bdf 64 32 'Wrapped at t' 'he édge' >want.pbm
check "a BDF font" draws want.pbm text --font 5x8.bdf 'Wrapped at the édge'
check "a gzipped PCF font" draws want.pbm text --font $x11/5x8.pcf.gz 'Wrapped at the édge'
bdf_page 5x8.bdf 64 32 a '' b >want.pbm
check "--line-height" draws want.pbm text --font 5x8.bdf --line-height 16 "$(printf 'a\nb')"
bdf_page 5x8.bdf 64 8 Жук >want.pbm
check "a font in a legacy charset" draws want.pbm text --font $x11/5x8-KOI8-R.pcf.gz Жук
check "a GB2312 PCF font" exits 0 '' text -s 64x16 --font $x11/gb16st.pcf.gz 中a
pamenlarge 2 zhong.pbm >want.pbm
check "an outline font scales" draws want.pbm text --font-size 32 中
ttf=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
check "a TrueType font draws" exits 0 '' text -s 64x32 -o got.pbm --font $ttf Hello
check "about the ink of five letters" lit_between got.pbm 70 220
check "a font taller than the panel is reported" \
	exits 0 'does not fit.*high' text -s 64x16 --font $ttf --font-size 30 a

for font in fonts/HZK16 $ttf $x11/5x8.pcf.gz 5x8.bdf; do
	head -c 4096 "$font" >cut-font
	[ "$font" != fonts/HZK16 ] || head -c 100000 "$font" >cut-font
	check "a truncated ${font##*/} is refused" \
		refuses 'cut-font.*truncated' text --font cut-font a
done
check "a font that is not there is named" refuses 'nowhere.*No such file' text --font nowhere a
