/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs for a character module's CGRAM, from fonts or from the user. */
#ifndef KS0108CTL_HD44780_FONT_H
#define KS0108CTL_HD44780_FONT_H

#include "font/set.h"
#include "hd44780/frame.h"

/* The caller fills in the first three. */
struct char_fonts {
	const char *names[FONTSET_MAX_NAMED];	/* tried before X11's small fonts */
	int named;
	bool tall;
	struct font fonts[FONTSET_MAX_NAMED + 2];
};

/* Exits unless the named fonts are sound. X11's are opened when they are first needed. */
void char_fonts_open(struct char_fonts *fonts);
/* False if no font has a glyph for @c that fits a cell. */
bool char_font_draw(struct char_fonts *fonts, uint32_t c, struct dots *dots);
bool char_fonts_installed(void);
void char_fonts_close(struct char_fonts *fonts);
/* From "00,0a,1f": each row in hex, from the top. False unless that is what @rows holds. */
bool char_font_parse(const char *rows, bool tall, struct dots *dots);

#endif
