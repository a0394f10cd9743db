# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Text as scripts print it. This follows encodings.sh, and uses its functions.

# cut_as BYTES: what printf makes of BYTES gives the sample's picture, and a warning.
cut_as() {
	printf '%b' "$1" | warns 'cut in half' plain.pbm text
}

# all_silent CHARSET WORD...: each is read rightly, and with no message.
all_silent() {
	charset=$1
	shift
	for word; do
		sample "$word"
		printf '%s\r\n' "$word" | iconv -f UTF-8 -t "$charset" | draws plain.pbm text ||
			{ echo "$word" && return 1; }
	done
}

# all_doubted CHARSET WORD...
all_doubted() {
	charset=$1
	shift
	for word; do
		echo "$word" | iconv -f UTF-8 -t "$charset" |
			"${ctl:?}" text -s 192x64 2>&1 >/dev/null | grep -e --encoding ||
			{ echo "$word" && return 1; }
	done
}

with_terminal() {
	(TERM=$1 && export TERM && eval "$2") | draws plain.pbm text
}

sample 温度
check "a character cut at the end of a line" cut_as '温度\0344\0272\n'
check "at the end of a pipe" cut_as '温度\0344'
check "at the start" cut_as '\0272\0214温度\n'
check "in GBK" cut_as '\0316\0302\0266\0310\0266\n'
check "--strict refuses a cut character" exits 5 'cut in half' \
	text -s 64x16 --strict "$(printf '温度\344')"
sample '温 |'
check "before padding" cut_as '温\0345\0272 |\n'
sample 'T '
check "a cut first Hanzi" cut_as 'T \0346\0270\n'

check "short GBK that is valid UTF-8 too" all_silent GBK 学校 目录 停止 通知
check "short GBK that could be Korean or Russian" all_silent GBK 你好 中文 正常 测试
check "short UTF-8 in any script" all_silent UTF-8 é °C да мА μΩ αβ çà үң ʃɪp Հայ Łódź ½ ơ 한 ð ΜΑΪΟΥ
check "CP1251 is doubted" all_doubted CP1251 Привет ТЕСТ мама ОК
check "KOI8-R is doubted" all_doubted KOI8-R привет да
check "CP949 is doubted" all_doubted CP949 안녕 온도 감사합니다
check "Big5 is doubted" all_doubted BIG5 測試
check "EUC-JP is doubted" all_doubted EUC-JP 日本語
check "Shift-JIS is doubted" all_doubted SJIS ベトナム キゴマ マクロに
check "CP866 is doubted" all_doubted CP866 Неверный Другая
check "GBK that reads as a letter with a stray accent is doubted" all_doubted GBK 冒號 訊號 IP为 OID值
check "TIS-620 is doubted" all_doubted TIS-620 สวัสดี
check "GBK that reads as a possible word of UTF-8 is doubted" all_doubted GBK 谢谢 5元

sample hi
for terminal in xterm linux vt100; do
	check "the codes of TERM=$terminal are not drawn" \
		with_terminal $terminal 'tput bold; printf hi; tput sgr0; tput bel; clear'
done
check "clear starts again" with_terminal xterm 'echo old; clear; tput civis; echo hi'
check "home, however it is spelt" typed_as 'old\033[01;01Hnew\033[1;Hhi'
check "titles and links are not drawn" \
	typed_as '\033]0;title\a\033]8;;http://a/\033\\hi\033]8;;\033\\\033[?25h'
check "nor is a code that was cut" typed_as 'hi\033[1;3\n'
check "nor are man's overstrikes" typed_as 'h\bh_\bi'
check "moving the cursor gets a pointer to run" warns "ks0108ctl run" plain.pbm \
	text "$(printf '\033[3;4Hhi')"
sample '┌─┐x'
check "the terminal's line drawing" typed_as '\033(0lqk\033(Bx'

for word in سلام שלום नमस्ते; do
	check "$word needs shaping, which --strict refuses" exits 5 'never joined or reordered' \
		text -s 192x64 --strict $word
done
check "Thai needs none" exits 0 '' text -s 192x64 --strict ไทย
