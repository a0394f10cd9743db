// SPDX-License-Identifier: GPL-2.0
/*
 * X bitmaps: C source with two #defines and an array, the leftmost pixel in bit 0. Xlib's reader
 * would bring all of X, and refuses the "const" and PROGMEM of the files that come with sketches.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/infile.h"
#include "picture/picture.h"

/* A file with no size in this many tokens is something else. */
#define MAX_HEADER_TOKENS 200

struct xbm {
	struct picture *picture;
	FILE *file;
	char token[256];	/* a word or one sign; empty at the end of the file */
	uint64_t width, height;
	int word_bits;
};

static void skip_comment(FILE *file, bool to_line_end)
{
	for (int c, before = 0; (c = getc_unlocked(file)) != EOF; before = c)
		if (to_line_end ? c == '\n' : before == '*' && c == '/')
			return;
}

/* The next character that is neither white space nor in a comment. */
static int next_sign(FILE *file)
{
	for (;;) {
		int c = getc_unlocked(file);

		if (isspace(c))
			continue;
		if (c != '/')
			return c;
		c = getc_unlocked(file);
		if (c != '*' && c != '/') {
			ungetc(c, file);
			return '/';
		}
		skip_comment(file, c == '/');
	}
}

static void next_token(struct xbm *xbm)
{
	int c = next_sign(xbm->file);
	size_t length = 0;

	for (; (isalnum(c) || c == '_') && length < sizeof(xbm->token) - 1;
	     c = getc_unlocked(xbm->file))
		xbm->token[length++] = (char)c;
	if (length)
		ungetc(c, xbm->file);
	else if (c != EOF)
		xbm->token[length++] = (char)(c ?: '?');
	xbm->token[length] = '\0';
	if (c == EOF)
		infile_check(xbm->file, xbm->picture->name);
}

static bool token_ends_with(const struct xbm *xbm, const char *end)
{
	size_t length = strlen(xbm->token);

	return length >= strlen(end) && !strcasecmp(xbm->token + length - strlen(end), end);
}

/* Takes the present token for a number, and moves on. */
static uint64_t take_number(struct xbm *xbm, uint64_t max)
{
	bool binary = !strncasecmp(xbm->token, "0b", 2);
	char *end;
	uint64_t number = strtoull(xbm->token + (binary ? 2 : 0), &end, binary ? 2 : 0);
	bool sound = isdigit((unsigned char)xbm->token[0]) && !*end;

	next_token(xbm);
	if (!xbm->token[0])
		picture_truncated(xbm->picture);
	if (!sound)
		picture_damaged(xbm->picture, "a number was expected");
	if (number > max)
		picture_damaged(xbm->picture, "a number is too large");
	return number;
}

/* Stops at the array's brace. */
static void read_header(struct xbm *xbm)
{
	bool has_width = false, has_height = false, defining = false;

	next_token(xbm);
	for (int i = 0; i < MAX_HEADER_TOKENS && xbm->token[0] && xbm->token[0] != '{'; i++) {
		bool is_width = defining && token_ends_with(xbm, "width");
		bool is_height = defining && token_ends_with(xbm, "height");

		/* A name that comes from a file's may have a dash or a dot in it. */
		if (is_width || is_height)
			defining = false;
		else if (!strcmp(xbm->token, "define") || !strcmp(xbm->token, "static"))
			defining = xbm->token[0] == 'd';
		else if (!strcmp(xbm->token, "short"))
			xbm->word_bits = 16;

		next_token(xbm);
		if (is_width)
			xbm->width = take_number(xbm, UINT32_MAX);
		if (is_height)
			xbm->height = take_number(xbm, UINT32_MAX);
		has_width |= is_width;
		has_height |= is_height;
	}
	if (!has_width && !has_height)
		picture_unknown(xbm->picture);
	if (!xbm->token[0])
		picture_truncated(xbm->picture);
	if (!has_width || !has_height || xbm->token[0] != '{')
		picture_damaged(xbm->picture, "an XBM has a width, a height and then an array");
}

static unsigned int next_word(struct xbm *xbm)
{
	unsigned int word;

	if (xbm->token[0] == '}')
		picture_damaged(xbm->picture, "the array is too short for the width and height");
	word = take_number(xbm, (1U << xbm->word_bits) - 1);
	if (xbm->token[0] == ',')
		next_token(xbm);
	return word;
}

void picture_read_xbm(struct picture *picture, FILE *file)
{
	struct xbm xbm = { .picture = picture, .file = file, .word_bits = 8 };
	unsigned int word = 0;

	read_header(&xbm);
	picture_allocate(picture, xbm.width, xbm.height);
	next_token(&xbm);
	for (int y = 0; y < picture->image.height; y++) {
		for (int x = 0; x < picture->image.width; x++, word >>= 1) {
			if (x % xbm.word_bits == 0)
				word = next_word(&xbm);
			picture_put(picture, x, y, word & 1 ? PIXEL_LIT : 0, 255);
		}
	}
	picture->lacks_end = !xbm.token[0];
	if (xbm.token[0] && xbm.token[0] != '}')
		picture_damaged(picture, "the array is too long for the width and height");
}
