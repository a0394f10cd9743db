// SPDX-License-Identifier: GPL-2.0
#include <stdint.h>

#include "probe/font.h"
#include "probe/picture.h"

/* All that a 240x64 glass shows of its last chip. */
#define BOX_WIDTH	48
#define LETTERS_A_ROW	4
#define LETTER_PITCH	10
#define LETTERS_LEFT	6
#define LETTERS_PAGE	2

/* A picture is a word for each column, with the top row in bit 0. */
#define TOP_ROW		UINT64_C(1)
#define BOTTOM_ROW	(UINT64_C(1) << 63)
#define ALL_ROWS	UINT64_MAX

static void show(struct lcd *lcd, unsigned int code, const uint64_t *columns)
{
	lcd_select(lcd, code);
	lcd_write(lcd, BUS_CONTROL, LCD_START_LINE);
	/* The column wraps by itself at the end of each page. */
	lcd_write(lcd, BUS_CONTROL, LCD_COLUMN);
	for (unsigned int page = 0; page < LCD_PAGES; page++) {
		lcd_write(lcd, BUS_CONTROL, LCD_PAGE + page);
		for (unsigned int x = 0; x < CHIP_SIDE; x++)
			lcd_write(lcd, BUS_DATA, columns[x] >> page * 8 & 0xff);
	}
	lcd_write(lcd, BUS_CONTROL, LCD_ON);
}

static void add_letter(struct lcd *lcd, unsigned int letter, unsigned int left, unsigned int page)
{
	lcd_write(lcd, BUS_CONTROL, LCD_PAGE + page);
	lcd_write(lcd, BUS_CONTROL, LCD_COLUMN + left);
	for (unsigned int x = 0; x < LETTER_WIDTH; x++) {
		unsigned int byte = 0;

		for (unsigned int y = 0; y < LETTER_HEIGHT; y++)
			byte |= letter_pixel(letter, x, y) << y;
		lcd_write(lcd, BUS_DATA, byte);
	}
}

void draw_survey(struct lcd *lcd, unsigned int selects)
{
	uint64_t box[CHIP_SIDE] = { 0 };

	for (unsigned int x = 0; x < BOX_WIDTH; x++)
		box[x] = x == 0 || x == BOX_WIDTH - 1 ? ALL_ROWS : TOP_ROW | BOTTOM_ROW;

	/* Any code may be a chip's only one. The boxes come first, since they erase letters. */
	for (unsigned int code = 0; code < 1U << selects; code++)
		show(lcd, code, box);
	for (unsigned int code = 0; code < 1U << selects; code++) {
		lcd_select(lcd, code);
		add_letter(lcd, code, LETTERS_LEFT + code % LETTERS_A_ROW * LETTER_PITCH,
			   LETTERS_PAGE + code / LETTERS_A_ROW);
	}
}

void draw_proof(struct lcd *lcd, const struct wiring *wiring)
{
	unsigned int across = wiring->height > CHIP_SIDE ? 2 : wiring->chips;

	for (unsigned int chip = 0; chip < wiring->chips; chip++) {
		uint64_t edges = (chip < across ? TOP_ROW : 0) |
				 (chip + across >= wiring->chips ? BOTTOM_ROW : 0);
		unsigned int left = chip % across * CHIP_SIDE;
		uint64_t columns[CHIP_SIDE];

		/* A fault in any data line, column or page breaks the diagonal. */
		for (unsigned int x = 0; x < CHIP_SIDE; x++)
			columns[x] = left + x == 0 || left + x == wiring->width - 1 ?
				     ALL_ROWS : edges | TOP_ROW << x;
		show(lcd, wiring->codes[chip], columns);
		add_letter(lcd, chip, 2 * LETTERS_LEFT, LCD_PAGES - 2);
	}
}
