// SPDX-License-Identifier: GPL-2.0
/*
 * An EA-D20040AR on four data lines. The guest describes its glass by the model's text. The model
 * knows only the codes of the ROM, so for the eye they are drawn with ks0108ctl's table and fonts.
 */

#include "hd44780-model.h"
#include "hd44780/font.h"
#include "hd44780/rom.h"
#include "watch.h"

#define COLUMNS	20
#define ROWS	4

static struct hd hd;

static void init(void)
{
	hd_init(&hd);
	hd_fit_glass(&hd, COLUMNS, ROWS);
	hd_wire_data(&hd, 4);
}

static void set(unsigned int pin, enum drive drive, u64 now)
{
	hd_set(&hd, pin, drive, now);
}

static struct dots dots_of(const struct hd_cell *cell)
{
	static struct char_fonts fonts;
	uint32_t c = rom_character(ROM_A00, cell->code);
	struct dots dots = { 0 };

	if (cell->dot_rows)
		memcpy(dots.rows, cell->dots, DOT_ROWS);
	else if (!char_font_draw(&fonts, cell->code == rom_code(ROM_A00, U'°') ? U'°' : c, &dots))
		char_font_draw(&fonts, '?', &dots);
	if (cell->cursor)
		dots.rows[DOT_ROWS - 1] = 0x1f;

	return dots;
}

static const struct picture *glass(void)
{
	static struct picture picture;

	picture_init(&picture, COLUMNS * (DOT_COLUMNS + 1) - 1, ROWS * (DOT_ROWS + 1) - 1);
	for (int n = 0; n < COLUMNS * ROWS; n++) {
		struct hd_cell cell = hd_cell(&hd, n % COLUMNS, n / COLUMNS);
		int left = n % COLUMNS * (DOT_COLUMNS + 1), top = n / COLUMNS * (DOT_ROWS + 1);
		struct dots dots = dots_of(&cell);

		for (int y = 0; y < DOT_ROWS; y++)
			for (int x = 0; x < DOT_COLUMNS; x++)
				PIXEL(&picture, left + x, top + y) = dots.rows[y] << x >> 4 & 1;
	}

	return &picture;
}

/* The text is valid until the next call. */
static const char *text(void)
{
	static char buffer[HD_TEXT_MAX];

	hd_text(&hd, buffer);

	return buffer;
}

static bool shows(const uint8_t *wanted, size_t size)
{
	bool same = strlen(text()) == size && !memcmp(text(), wanted, size);

	if (!same)
		printf("# the glass is\n%s", text());

	return same;
}

static u64 changes(void)
{
	return hd.bus.counts.strobes;
}

/* A board that cannot switch itself off halts instead. */
static bool is_shut_down(void)
{
	return strstr(text(), "|Power off. ") || strstr(text(), "|System Halted. ");
}

const struct watched watched = {
	.bus = &hd.bus,
	.cell = { DOT_COLUMNS, DOT_ROWS },
	.live_hint = "You are typing for \"ks0108ctl text\"; Enter starts anew.",
	.init = init,
	.set = set,
	.glass = glass,
	.shows = shows,
	.changes = changes,
	.shutdown = "the kernel's driver announces the shutdown",
	.is_shut_down = is_shut_down,
};
