/* SPDX-License-Identifier: GPL-2.0 */
/* Breaking text into lines. Widths are in any unit: pixels, or character cells. */
#ifndef KS0108CTL_TEXT_LAYOUT_H
#define KS0108CTL_TEXT_LAYOUT_H

#include "base/charset.h"

enum wrap { WRAP_EDGE, WRAP_WORD, WRAP_NONE };

#define WRAP_CHOICES "edge|word|none"

struct layout_rules {
	enum wrap wrap;
	int width;
	int tab_width;
	/* Never asked about '\n' or '\t'. A character of no width stays with the one before it. */
	int (*advance)(void *context, uint32_t c);
	void *context;
};

struct line {
	size_t start, end;	/* in the text */
	int width;
};

struct layout {
	struct line *lines;
	size_t count;
	int *x;			/* for each character, from the start of its line */
};

struct layout layout_text(const struct text *text, const struct layout_rules *rules);
/* The first character of @line at @x or beyond, or the line's end. */
size_t layout_first_from(const struct layout *layout, const struct line *line, int x);
/* Drops all lines but the last @count. */
void layout_keep_last(struct layout *layout, size_t count);
void layout_free(struct layout *layout);

#endif
