/* SPDX-License-Identifier: GPL-2.0 */
/* Text set in fonts on a canvas, still or as one step of a marquee. */
#ifndef KS0108CTL_TEXT_PAGE_H
#define KS0108CTL_TEXT_PAGE_H

#include "font/set.h"
#include "text/layout.h"

#define MARQUEE_GAP_SPACES	4
/* Missing characters get a warning each, up to this many. */
#define MISSING_NAMED		5

/* The values count halves of the spare room. */
enum alignment { ALIGN_START, ALIGN_MIDDLE, ALIGN_END };

static inline int aligned(enum alignment alignment, int size, int room)
{
	return size < room ? (room - size) * (int)alignment / 2 : 0;
}

struct page_style {
	enum alignment align, valign;
	enum wrap wrap;
	int tab_spaces;
	int line_height;	/* 0 for the font's */
	bool marquee;
	bool invert;
};

struct page {
	const struct text *text;
	struct fontset *fonts;
	struct image *canvas;
	struct page_style style;
	struct layout layout;
	size_t shown;		/* the lines that there is room for */
	int widest;		/* of those */
};

void page_open(struct page *page, const struct text *text, struct fontset *fonts,
	       struct image *canvas, const struct page_style *style);
void page_close(struct page *page);
/* Warns of missing glyphs and of what does not fit. Returns whether all is shown. */
bool page_report(const struct page *page);
/* The pixels that a marquee moves before it starts again. */
int page_period(const struct page *page);
/* @offset is how far a marquee has moved, from 0 to page_period() - 1. */
void page_draw(const struct page *page, int offset);

#endif
