# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Text as people save it gives the picture of its plain UTF-8.

# sample TEXT: makes plain.txt and its picture.
sample() {
	printf '%b' "$1" >plain.txt
	"${ctl:?}" text --size 192x64 --encoding UTF-8 --file plain.txt --output plain.pbm
}

# reads_saved [ARG]...: as a still text, and with --follow.
reads_saved() {
	draws plain.pbm text --file saved.txt "$@" && draws plain.pbm text -F --file saved.txt "$@"
}

# saved_as CHARSET [ARG]...
saved_as() {
	iconv -f UTF-8 -t "$1" plain.txt >saved.txt
	shift
	reads_saved "$@"
}

# marked_as CHARSET [ARG]...: with a byte-order mark and CRLF, as Notepad saves it.
marked_as() {
	sed '1s/^/\xef\xbb\xbf/; s/$/\r/' plain.txt | iconv -f UTF-8 -t "$1" >saved.txt
	shift
	reads_saved "$@"
}

# typed_as TEXT
typed_as() {
	printf '%b' "$1" | draws plain.pbm text
}

unclear_as() {
	iconv -f UTF-8 -t "$1" plain.txt >saved.txt
	refuses 'saved.txt: the encoding is unclear.*--encoding' text --file saved.txt &&
		draws plain.pbm text --file saved.txt --encoding "${2:-$1}"
}

sample '温度 25°C，湿度 60%\n系统正常 OK\n'
check "the sample has ink" lit_between plain.pbm 500 1500
for charset in UTF-8 UTF-16LE UTF-16BE UTF-32LE GBK GB18030; do
	check "$charset is detected" saved_as $charset
done
for charset in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE GB18030; do
	check "$charset with a byte-order mark and CRLF" marked_as $charset
done
check "a byte-order mark outranks --encoding" marked_as UTF-16BE --encoding GBK
check "that of UTF-8 too" marked_as UTF-8 --encoding latin1
{ cat plain.txt && printf '\032'; } >saved.txt
check "a Ctrl-Z at the end is dropped" reads_saved
check "GBK in the arguments" draws plain.pbm text "$(iconv -f UTF-8 -t GBK plain.txt)"
check "CR alone ends a line" typed_as '温度 25°C，湿度 60%\r系统正常 OK'
check "trailing blanks and Ctrl-Z are dropped" \
	typed_as '温度 25°C，湿度 60%          \t\n系统正常 OK\n\n\n\n\n\032'
check "colour codes and zero-width spaces are dropped" \
	typed_as '温度 \033[1;31m25°C\033[m\033[K，湿度\0342\0200\0213 60%\n系统正常 OK'

sample 液晶显示模块测试
for charset in UTF-16LE UTF-16BE; do
	iconv -f UTF-8 -t $charset plain.txt >saved.txt
	check "$charset with no mark and no ASCII" draws plain.pbm text --file saved.txt
done
sample 'Hello, world\n'
check "English in UTF-16LE with no mark" saved_as UTF-16LE
check "English in UTF-16BE with no mark" saved_as UTF-16BE
for word in 系统 状态 模式 联通 朱镕基; do
	sample $word
	check "GBK $word, short and easy to mistake" saved_as GBK
done
sample '价格 €5，㐀 ß\n'
check "GB18030's four-byte characters" saved_as GB18030
sample '歡迎使用液晶顯示器\n'
check "traditional Chinese in GBK" saved_as GBK
check "Big5 is unclear until named" unclear_as BIG5 Big5
sample 'Größe: naïve\n'
check "Latin-1 that is valid GBK is unclear until named" unclear_as LATIN1 Latin-1
sample 'Błąd odczytu\n'
check "so is Latin-2" unclear_as ISO-8859-2
sample 'Привет всем вокруг дороги\n'
check "so is KOI8-R" unclear_as KOI8-R
sample '안녕하세요 온도가 높습니다\n'
check "so is EUC-KR" unclear_as EUC-KR
sample 'Hà Nôi'
check "a last letter that iconv holds back for an accent" saved_as CP1258 --encoding CP1258
sample 'ÿ'
check "a text that is the start of a byte-order mark" saved_as LATIN1 --encoding latin1
sample 'Café über 한\n'
check "decomposed accents and Hangul" \
	typed_as 'Cafe\0314\0201 u\0314\0210ber \0341\0204\0222\0341\0205\0241\0341\0206\0253'

printf '温度\n湿度\n正常' | head -c -1 >cut.txt
check "truncated UTF-8 is refused" refuses 'cut.txt: truncated' text --file cut.txt
printf '温度正常' | iconv -f UTF-8 -t UTF-16 | head -c -1 >cut.txt
check "truncated UTF-16 is refused" refuses 'cut.txt: truncated' text --file cut.txt
printf '温度正常' | iconv -f UTF-8 -t GBK | head -c -1 >cut.txt
check "truncated GBK is refused" refuses 'cut.txt: ' text --file cut.txt
printf '温度\n正常\377\n' >bad.txt
check "a stray byte is named, with its line" refuses 'bad.txt: .*0xFF on line 2' text -f bad.txt
check "a binary file is refused" refuses 'unclear.*not text' text --file plain.pbm
check "a folder is refused" refuses 'Is a directory' text --file .
check "an unknown encoding is named" exits 2 "encoding 'klingon'" text -s 8x8 -e klingon a
check "empty text is pointed out" exits 0 'text is empty' text -s 8x8 --file /dev/null
head -c 1048576 /dev/zero | tr '\0' a >big.txt
check "1 MiB is taken" exits 0 'does not fit' text -s 192x64 --file big.txt
echo >>big.txt
check "a byte more is refused" refuses 'big.txt: .*limit of 1 MiB' text --file big.txt
check "so is endless input" refuses 'limit of 1 MiB' text --file /dev/zero
