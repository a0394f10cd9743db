/* SPDX-License-Identifier: GPL-2.0 */
/* How a character module can show each character: by its ROM, by a glyph, or not at all. */
#ifndef KS0108CTL_HD44780_SET_H
#define KS0108CTL_HD44780_SET_H

#include "hd44780/font.h"
#include "hd44780/rom.h"

enum symbol_kind { SYMBOL_ROM, SYMBOL_USER, SYMBOL_FONT, SYMBOL_MISSING };

struct symbol {
	uint32_t c;
	enum symbol_kind kind;
	uint8_t code;		/* the character, or else a stand-in */
	struct dots dots;
	bool reported;
};

/* The caller fills in the first two. */
struct char_set {
	enum rom rom;
	struct char_fonts fonts;
	void *symbols;		/* a tree */
};

/* Takes "CHARACTER=ROWS" from --glyph, or exits. */
void char_set_define(struct char_set *set, const char *definition);
/* Never fails. The symbol lasts as long as the set. */
struct symbol *char_set_symbol(struct char_set *set, uint32_t c);
/* A copy of @text with a cell for each character: voiced kana take two. */
struct text char_set_spell(struct char_set *set, const struct text *text);
/*
 * Fills the cells from @symbols. If there are more glyphs than CGRAM holds, some get their
 * stand-ins: first of all those that have a better one than a question mark.
 */
void char_set_fill(const struct char_set *set, struct symbol *const *symbols,
		   struct char_frame *frame);
void char_set_close(struct char_set *set);

#endif
