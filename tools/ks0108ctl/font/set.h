/* SPDX-License-Identifier: GPL-2.0 */
/* The fonts of one text, tried in order for each character. */
#ifndef KS0108CTL_FONT_SET_H
#define KS0108CTL_FONT_SET_H

#include "font/font.h"

#define FONTSET_MAX_NAMED	8
#define FONTSET_PIXEL_SIZE	16
#define FONTSET_MIN_SIZE	4
#define FONTSET_MAX_SIZE	256

struct fontset {
	/* The named ones, then perhaps a partner for ASCII and the default font. */
	struct font fonts[FONTSET_MAX_NAMED + 2];
	int count;
	int half_width_from;	/* fonts from here on give only half-width characters */
	/* The rest of Unifont, with the emoji, is opened when it is first needed. */
	const char *upper_path;
	int upper_size;
	struct font upper;
	int height;		/* of a line: the first font's */
	int space;		/* the width of a space */
	struct glyph ***pages;	/* what has been rendered, by code point */
	uint32_t pages_used;	/* none from here on has been touched */
};

/* Each name is "default" or one for font_find(). With no names the default font is used. */
void fontset_open(struct fontset *set, const char *const *names, int count, int pixel_size);
bool fontset_has_default(void);
void fontset_close(struct fontset *set);
/* Never fails: what no font has is a box, but for braille. The glyph lasts as long as the set. */
const struct glyph *fontset_glyph(struct fontset *set, uint32_t c);

#endif
