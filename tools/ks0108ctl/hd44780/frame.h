/* SPDX-License-Identifier: GPL-2.0 */
/* What a character module is to show. */
#ifndef KS0108CTL_HD44780_FRAME_H
#define KS0108CTL_HD44780_FRAME_H

#include "device/char_module.h"

#define CHAR_GLYPHS	8

#define DOT_COLUMNS	5
/* With the cursor's row. */
#define DOT_ROWS	8
#define TALL_DOT_ROWS	11

/* The leftmost dot is bit 4. */
struct dots {
	uint8_t rows[TALL_DOT_ROWS];
};

struct char_cell {
	uint32_t c;			/* what it looks like */
	uint8_t code;			/* in the ROM */
	const struct dots *dots;	/* if not NULL, shown instead */
};

/* In reading order. Equal glyphs have equal pointers, and there are no more than fit CGRAM. */
struct char_frame {
	int columns, rows;
	struct char_cell cells[CHAR_CELLS];
};

static inline int char_dot_rows(bool tall)
{
	return tall ? TALL_DOT_ROWS : DOT_ROWS;
}

/* A glyph of the 5x10 font takes the room of two. */
static inline int char_glyph_count(bool tall)
{
	return tall ? CHAR_GLYPHS / 2 : CHAR_GLYPHS;
}

static inline struct char_frame char_blank(int columns, int rows)
{
	struct char_frame frame = { .columns = columns, .rows = rows };

	for (int i = 0; i < CHAR_CELLS; i++)
		frame.cells[i] = (struct char_cell){ .c = ' ', .code = ' ' };
	return frame;
}

/* Each row has its number, then letters that run on from the row above, then a full block. */
static inline struct char_frame char_pattern(int columns, int rows)
{
	static const struct dots block = { { 31, 31, 31, 31, 31, 31, 31, 31 } };
	struct char_frame frame = { .columns = columns, .rows = rows };

	for (int i = 0, letters = 0; i < columns * rows; i++) {
		uint8_t code = '1' + i / columns;

		if (i % columns == columns - 1) {
			frame.cells[i] = (struct char_cell){ .c = 0x2588, .dots = &block };
			continue;
		}
		if (i % columns) {
			code = (letters / 26 % 2 ? 'a' : 'A') + letters % 26;
			letters++;
		}
		frame.cells[i] = (struct char_cell){ .c = code, .code = code };
	}
	return frame;
}

#endif
