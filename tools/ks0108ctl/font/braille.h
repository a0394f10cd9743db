/* SPDX-License-Identifier: GPL-2.0 */
/* Braille patterns, with which programs draw graphs. */
#ifndef KS0108CTL_FONT_BRAILLE_H
#define KS0108CTL_FONT_BRAILLE_H

#include "font/font.h"

#define BRAILLE_BLANK 0x2800

static inline bool is_braille(uint32_t c)
{
	return c >= BRAILLE_BLANK && c <= BRAILLE_BLANK + 0xff;
}

/* Whether @font also marks the dots that are not raised, as Unifont does. */
bool braille_is_cluttered(const struct font *font);
/* The raised dots, evenly spaced from one cell to the next. */
struct image braille_draw(uint32_t c, int width, int height);

#endif
