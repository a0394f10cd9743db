// SPDX-License-Identifier: GPL-2.0
/*
 * Nearly any bytes decode as GB18030 or UTF-16, so decoding proves little. A wrong reading gives
 * itself away by its rare characters: each reading gets a score, the share of everyday ones.
 */
#include <ctype.h>
#include <string.h>
#include <unictype.h>

#include "base/charset.h"
#include "text/guess.h"

#define SAMPLE_CHARS	4096
#define FULL		100
#define IMPOSSIBLE	(-1)
#define GB_PASS		60
#define UTF16_PASS	80

#define GB_FIRST_HANZI	0xb0a1
#define GB_FIRST_RARE	0xd8a1
#define GB_LAST_HANGUL	0xc8fe	/* EUC-KR keeps its syllables from GB_FIRST_HANZI to here */
#define CYRILLIC_BITS	0xc0c0	/* CP1251 and KOI8 keep their letters from 0xc0 up */
#define BIG5_FIRST	0xa440
#define BIG5_FIRST_RARE	0xc6a1

/* Both standards sort the everyday Hanzi first, which saves us a table. */
struct judge {
	iconv_t gb2312, big5;
};

static bool is_hanzi(uint32_t c)
{
	return uc_is_property_ideographic(c);
}

static bool is_odd_control(uint32_t c)
{
	return c < ' ' ? !c || !strchr("\a\b\t\n\v\f\r\032\033", (int)c) : c >= 0x7f && c < 0xa0;
}

static bool is_ascii_letter(const struct text *text, size_t i)
{
	return i < text->length && text->chars[i] < 0x80 && isalpha((int)text->chars[i]);
}

static bool is_high(const struct text *text, size_t i)
{
	return i < text->length && text->chars[i] >= 0x80;
}

static int hanzi_weight(const struct judge *judge, const struct text *text, size_t i)
{
	uint32_t c = text->chars[i];
	uint32_t gb = charset_encode(judge->gb2312, c), big5 = charset_encode(judge->big5, c);
	bool everyday = gb && gb < GB_FIRST_RARE;

	if (c > 0xffff)
		return FULL;
	/* Alone among ASCII, it may be accented letters of a one-byte encoding, read as a pair. */
	if (!is_high(text, i - 1) && !is_high(text, i + 1))
		return everyday && !is_ascii_letter(text, i + 1) ? FULL : 0;
	if (everyday || (big5 >= BIG5_FIRST && big5 < BIG5_FIRST_RARE))
		return FULL;
	return gb ? FULL / 2 : 0;
}

static int weight(const struct judge *judge, const struct text *text, size_t i, bool wide)
{
	uint32_t c = text->chars[i];

	if (is_odd_control(c) || uc_is_general_category(c, UC_PRIVATE_USE))
		return IMPOSSIBLE;
	if (is_hanzi(c))
		return hanzi_weight(judge, text, i);
	/* Latin and its accents; punctuation and signs; their Chinese forms; emoji */
	if (c < 0x370 || (c >= 0x2010 && c < 0x2800) || (c >= 0x3000 && c < 0x3020) ||
	    (c >= 0xff01 && c < 0xff5f) || (c >= 0xffe0 && c < 0xffe7) ||
	    (c >= 0x1f000 && c < 0x1fb00))
		return FULL;
	/* Kana and other alphabets come behind, as Big5 read as GBK is full of them. */
	if (c >= 0x3041 && c < 0x3100)
		return wide ? FULL * 9 / 10 : 0;
	return c < 0x700 ? FULL * 9 / 10 : 0;
}

/*
 * Korean in EUC-KR and Russian in a one-byte encoding read as everyday Hanzi, but each from its own
 * corner of the table, and with spaces between the words.
 */
static bool looks_foreign(const struct judge *judge, const struct text *text)
{
	bool korean = true, russian = true;
	size_t gaps = 0, hanzi = 0;

	for (size_t i = 0; i < text->length && (korean || russian); i++) {
		uint32_t gb = charset_encode(judge->gb2312, text->chars[i]);

		gaps += text->chars[i] == ' ' && is_high(text, i - 1) && is_high(text, i + 1);
		if (gb < GB_FIRST_HANZI)
			continue;
		hanzi++;
		korean &= gb <= GB_LAST_HANGUL;
		russian &= (gb & CYRILLIC_BITS) == CYRILLIC_BITS;
	}
	return (korean || russian) && gaps && hanzi >= 8;
}

/* From 0 to FULL. ASCII counts for a reading only if it is @wide: the others all agree on it. */
static int score(const struct judge *judge, const char *charset, bool wide, const uint8_t *bytes,
		 size_t size)
{
	struct text text;
	bool sound = charset_decode(charset, bytes, size, &text, NULL) == DECODE_OK;
	int sum = 0, count = 0;

	for (size_t i = 0; sound && i < text.length && count < SAMPLE_CHARS; i++) {
		int points = weight(judge, &text, i, wide);

		sound = points != IMPOSSIBLE;
		if (wide || is_high(&text, i)) {
			sum += points;
			count++;
		}
	}
	if (sound && !strcmp(charset, "GB18030") && looks_foreign(judge, &text))
		sound = false;
	text_free(&text);
	return sound && count ? sum / count : 0;
}

/* Pairs of Latin letters read as Hanzi in UTF-16; with no control byte it takes more to be sure. */
static bool may_be_utf16(const uint8_t *bytes, size_t size)
{
	size_t letters = 0;

	for (size_t i = 0; i < size; i++) {
		if (bytes[i] < ' ' && is_odd_control(bytes[i]))
			return true;
		letters += isalpha(bytes[i]) || bytes[i] == ' ';
	}
	return size >= 8 && letters * 10 < size * 7;
}

static const char *best_reading(const struct judge *judge, const uint8_t *bytes, size_t size)
{
	static const char *const wide[] = { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
	int best = score(judge, "GB18030", false, bytes, size);
	const char *charset = "GB18030";

	if (best < GB_PASS || score(judge, "BIG5", false, bytes, size) > best) {
		charset = NULL;
		best = 0;
	}
	if (!may_be_utf16(bytes, size))
		return charset;

	for (size_t i = 0; i < ARRAY_SIZE(wide); i++) {
		int points = score(judge, wide[i], true, bytes, size);

		if (points < UTF16_PASS || points < best)
			continue;
		charset = points > best ? wide[i] : NULL;
		best = points;
	}
	return charset;
}

/* Which alphabet a two-byte character of UTF-8 is an everyday member of; 0 for none. */
static int alphabet(uint32_t c)
{
	static const uint32_t ranges[][2] = {
		{ 0x00a0, 0x021b }, { 0x0386, 0x03ce }, { 0x0400, 0x0491 }, { 0x0531, 0x0587 },
		{ 0x05b0, 0x05ea }, { 0x060c, 0x06f9 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		if (c >= ranges[i][0] && c <= ranges[i][1])
			return (int)i + 1;
	return 0;
}

/*
 * Some short Chinese words in GBK, "system" and "status" among them, are valid UTF-8 as well:
 * runs of two-byte characters that no language writes together.
 */
static bool is_jumble(const struct text *text)
{
	bool jumble = false;

	for (size_t i = 0; i < text->length; i++) {
		uint32_t c = text->chars[i], before;

		if (c >= 0x800)
			return false;
		if (c < 0x80 || !is_high(text, i - 1) || is_ascii_letter(text, i - 2))
			continue;
		before = text->chars[i - 1];
		/* Quotes and other signs go with any alphabet, and accents with any letter. */
		if (c < 0xc0 || before < 0xc0 || (alphabet(before) && c >= 0x300 && c < 0x330) ||
		    (alphabet(c) && before >= 0x300 && before < 0x330 && is_high(text, i - 2)))
			continue;
		jumble |= !alphabet(c) || alphabet(c) != alphabet(before);
	}
	return jumble;
}

enum utf8_verdict { UTF8_NO, UTF8_DOUBTFUL, UTF8_YES };

static enum utf8_verdict judge_utf8(const uint8_t *bytes, size_t size)
{
	size_t long_chars = 0, controls = 0;
	enum utf8_verdict verdict = UTF8_NO;
	enum decode_result result;
	struct text text;

	if (memchr(bytes, 0, size))
		return UTF8_NO;

	result = charset_decode("UTF-8", bytes, size, &text, NULL);
	for (size_t i = 0; i < text.length; i++) {
		long_chars += text.chars[i] >= 0x800;
		controls += is_odd_control(text.chars[i]);
	}
	if (result == DECODE_OK)
		verdict = controls || is_jumble(&text) ? UTF8_DOUBTFUL : UTF8_YES;
	else if (long_chars >= (result == DECODE_TRUNCATED ? 1 : 3))
		verdict = UTF8_YES;
	text_free(&text);
	return verdict;
}

const char *guess_charset(const uint8_t *bytes, size_t size)
{
	enum utf8_verdict utf8 = judge_utf8(bytes, size);
	const char *charset;
	struct judge judge;

	if (utf8 == UTF8_YES)
		return "UTF-8";

	judge = (struct judge){ charset_encoder("GB2312"), charset_encoder("BIG5") };
	charset = best_reading(&judge, bytes, size);
	iconv_close(judge.gb2312);
	iconv_close(judge.big5);
	return !charset && utf8 == UTF8_DOUBTFUL ? "UTF-8" : charset;
}
