/* SPDX-License-Identifier: GPL-2.0 */
/* Telling a terminal's codes from text, a character at a time. This does not carry them out. */
#ifndef KS0108CTL_DECODE_ESCAPE_H
#define KS0108CTL_DECODE_ESCAPE_H

#include "base/util.h"

#define ESCAPE_CHAR	0x1b
#define ESCAPE_MAX	128

enum escape_step {
	ESCAPE_TEXT,		/* the character is no part of a code */
	ESCAPE_INSIDE,		/* it is, and there is nothing to do */
	ESCAPE_CODE,		/* it ends the code in @code */
	ESCAPE_BROKEN,		/* it is text, and what came before it was no code after all */
};

struct escape {
	enum { IN_TEXT, IN_ESCAPE, IN_PARAMETERS, IN_STRING } state;
	char code[ESCAPE_MAX];	/* without its ESC */
	size_t length;
};

/* Titles, links and other strings are passed over, and so is a code that is too long. */
enum escape_step escape_next(struct escape *escape, uint32_t c);
/* What a whole code is for. Going to the top left, as "clear" does, does not count as moving. */
bool escape_is_home(const char *code);
bool escape_moves_cursor(const char *code);

#endif
