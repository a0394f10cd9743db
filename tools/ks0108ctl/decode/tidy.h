/* SPDX-License-Identifier: GPL-2.0 */
/* From what a program prints for a terminal to plain lines, a character at a time. */
#ifndef KS0108CTL_DECODE_TIDY_H
#define KS0108CTL_DECODE_TIDY_H

#include "base/charset.h"
#include "decode/escape.h"

struct tidy {
	/* Set by the caller. In a live text a form feed clears, and CR starts its line again. */
	bool live;
	/* What the screen holds. The caller keeps room for TIDY_ROOM more characters. */
	struct text text;

	bool moves_cursor;	/* a code asked for a place on the screen, and was ignored */
	struct escape escape;
	bool clear_pending, after_cr, after_stray, after_dos_end, line_drawing;
};

#define TIDY_ROOM 3

void tidy_add(struct tidy *tidy, uint32_t c);
/* For when @moves_cursor is set; @name is the text's. */
void tidy_warn_of_moves(const char *name);
/* A copy of @text in NFC, with no white space at its end; line ends there stay if @keep_lines. */
struct text tidy_result(const struct text *text, bool keep_lines);

#endif
