// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

#include "base/cli.h"
#include "base/infile.h"
#include "text/decode.h"
#include "text/guess.h"

#define DOS_END_OF_FILE	0x1a
#define LAST_CODE_POINT	0x10ffff

/* The mark itself decodes to U+FEFF, which goes with the other invisible characters. */
static const char *marked_charset(const uint8_t *bytes, size_t size)
{
	static const struct {
		const char *charset, *mark;
		size_t size;
	} marks[] = {
		{ "UTF-8", "\xef\xbb\xbf", 3 },
		{ "UTF-32LE", "\xff\xfe\0\0", 4 },
		{ "UTF-32BE", "\0\0\xfe\xff", 4 },
		{ "UTF-16LE", "\xff\xfe", 2 },
		{ "UTF-16BE", "\xfe\xff", 2 },
		{ "GB18030", "\x84\x31\x95\x33", 4 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (size >= marks[i].size && !memcmp(bytes, marks[i].mark, marks[i].size))
			return marks[i].charset;
	return NULL;
}

/* iconv's name for what the user typed: it knows "latin1", say, but not "latin-1". */
static char *named_charset(const char *encoding)
{
	char *name = xasprintf("%s", strcasecmp(encoding, "GB2312") ? encoding : "GB18030");
	size_t length = 0;

	if (*name && charset_is_known(name))
		return name;
	for (const char *c = name; *c; c++)
		if (!strchr("-_ ", *c))
			name[length++] = *c;
	name[length] = '\0';
	if (!length || !charset_is_known(name))
		cli_usage_error("unknown encoding '%s'; 'iconv --list' prints the names", encoding);
	return name;
}

static size_t last_line(const struct text *text)
{
	size_t line = 1;

	for (size_t i = 0; i < text->length; i++)
		line += text->chars[i] == '\n';
	return line;
}

static _Noreturn void refuse_unclear(const char *name, const uint8_t *bytes, size_t size)
{
	const uint8_t *not_utf8 = u8_check(bytes, size);
	size_t at = 0, line = 1;

	while (at < size - 1 && bytes[at] && bytes + at != not_utf8)
		line += bytes[at++] == '\n';
	die(STATUS_BAD_INPUT,
	    "%s: the encoding is unclear (byte 0x%02X on line %zu), or this is not text; name it, "
	    "as in --encoding GBK, Big5, Latin-1 or UTF-16LE, or save it as UTF-8",
	    name, bytes[at], line);
}

static struct text convert(const char *name, const char *charset, const uint8_t *bytes,
			   size_t size)
{
	struct text text;
	size_t used;

	switch (charset_decode(charset, bytes, size, &text, &used)) {
	case DECODE_NO_CHARSET:
		die(STATUS_FAILED, "%s: iconv lacks %s; install the C library's gconv modules",
		    name, charset);
	case DECODE_TRUNCATED:
		die(STATUS_BAD_INPUT,
		    "%s: truncated in the middle of a %s character; save it again, "
		    "or name another --encoding",
		    name, charset);
	case DECODE_INVALID:
		die(STATUS_BAD_INPUT,
		    "%s: byte 0x%02X on line %zu is not valid %s; mend it, "
		    "or name another --encoding",
		    name, bytes[used], last_line(&text), charset);
	default:
		return text;
	}
}

static bool is_line_end(uint32_t c)
{
	return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
}

static size_t without_end_spaces(const uint32_t *chars, size_t length, bool line_ends_too)
{
	while (length && uc_is_property_white_space(chars[length - 1]) &&
	       (line_ends_too || chars[length - 1] != '\n'))
		length--;
	return length;
}

/* The length of the code at @at that ls or grep use to colour text, or 0 if there is none. */
static size_t colour_code_length(const struct text *text, size_t at)
{
	const uint32_t *chars = text->chars;
	size_t i = at + 2;

	if (i >= text->length || chars[at] != '\033' || chars[at + 1] != '[')
		return 0;
	while (i < text->length - 1 && chars[i] >= '0' && chars[i] <= ';')
		i++;
	return chars[i] == 'm' || chars[i] == 'K' ? i + 1 - at : 0;
}

static void tidy(struct text *text)
{
	uint32_t *chars = text->chars;
	size_t kept = 0;

	if (text->length && chars[text->length - 1] == DOS_END_OF_FILE)
		text->length--;
	for (size_t i = 0; i < text->length; i++) {
		size_t colour = colour_code_length(text, i);
		uint32_t c = chars[i];

		if (c == '\r' && i + 1 < text->length && chars[i + 1] == '\n')
			continue;
		if (colour) {
			i += colour - 1;
		} else if (is_line_end(c)) {
			kept = without_end_spaces(chars, kept, false);
			chars[kept++] = '\n';
		} else if (!uc_is_property_default_ignorable_code_point(c)) {
			chars[kept++] = c > LAST_CODE_POINT ? 0xfffd : c;
		}
	}
	text->length = without_end_spaces(chars, kept, true);
}

static struct text decode(const char *name, const uint8_t *bytes, size_t size,
			  const char *encoding)
{
	char *named = encoding ? named_charset(encoding) : NULL;
	const char *charset = marked_charset(bytes, size);
	struct text raw, text = { 0 };

	if (size > TEXT_MAX_BYTES)
		die(STATUS_BAD_INPUT,
		    "%s: past the limit of 1 MiB of text; shorten it, as with head",
		    name);
	if (!charset)
		charset = named ? named : guess_charset(bytes, size);
	if (!charset)
		refuse_unclear(name, bytes, size);

	raw = convert(name, charset, bytes, size);
	free(named);
	tidy(&raw);
	text.chars = u32_normalize(UNINORM_NFC, raw.chars, raw.length, NULL, &text.length);
	if (!text.chars)
		die_errno("%s: cannot normalise the text", name);
	text_free(&raw);
	return text;
}

struct text decode_file(const char *path, const char *encoding)
{
	/* One byte more shows that there is too much, without reading on for ever. */
	uint8_t *bytes = xcalloc(TEXT_MAX_BYTES + 1, 1);
	const char *name;
	FILE *file = infile_open(path, &name);
	size_t size = fread(bytes, 1, TEXT_MAX_BYTES + 1, file);
	struct text text;

	infile_check(file, name);
	infile_close(file);
	text = decode(name, bytes, size, encoding);
	free(bytes);
	return text;
}

struct text decode_arguments(int count, char *const *words, const char *encoding)
{
	size_t size = 0;
	struct text text;
	char *joined, *end;

	for (int i = 0; i < count; i++)
		size += strlen(words[i]) + 1;
	joined = xcalloc(size + 1, 1);
	end = joined;
	for (int i = 0; i < count; i++)
		end = stpcpy(stpcpy(end, i ? " " : ""), words[i]);
	text = decode("the arguments", (uint8_t *)joined, end - joined, encoding);
	free(joined);
	return text;
}
