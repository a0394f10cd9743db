/* SPDX-License-Identifier: GPL-2.0 */
/* From text as people save it to plain code points. Knows nothing of fonts or panels. */
#ifndef KS0108CTL_DECODE_DECODE_H
#define KS0108CTL_DECODE_DECODE_H

#include "base/charset.h"

#define TEXT_MAX_BYTES (1024UL * 1024)

struct decoded {
	/*
	 * In NFC. Every kind of line end is '\n', and there are no invisible format characters or
	 * terminal codes, no spaces at the end of a line and no line ends at the end. Tabs and
	 * stray control characters stay.
	 */
	struct text text;
	bool complete;		/* if not, a warning has said what was left out */
};

/* With no @encoding it is detected. These exit on bad input. */
struct decoded decode_file(const char *path, const char *encoding);
/* The words, with a space between them. */
struct decoded decode_arguments(int count, char *const *words, const char *encoding);
/* iconv's name for the value of --encoding, to be freed. Exits if there is none. */
char *decode_charset_named(const char *encoding);
bool decode_is_utf8(const char *charset);

#endif
