// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <sys/param.h>
#include <unistr.h>

#include "terminal/draw.h"

/* In a cell narrower than this no stroke can be thickened, and bold letters stay as they are. */
#define MIN_BOLD_WIDTH 6

enum arm { LEFT = 1, RIGHT = 2, UP = 4, DOWN = 8 };

/* Which sides a box-drawing character reaches, be its lines light, heavy or double; or 0. */
static int arms_of(uint32_t c)
{
	static const char *const shapes[] = {
		[LEFT | RIGHT] = "─━═", [UP | DOWN] = "│┃║",
		[RIGHT | DOWN] = "┌┏╔╭", [LEFT | DOWN] = "┐┓╗╮",
		[RIGHT | UP] = "└┗╚╰", [LEFT | UP] = "┘┛╝╯",
		[RIGHT | UP | DOWN] = "├┣╠", [LEFT | UP | DOWN] = "┤┫╣",
		[LEFT | RIGHT | DOWN] = "┬┳╦", [LEFT | RIGHT | UP] = "┴┻╩",
		[LEFT | RIGHT | UP | DOWN] = "┼╋╬",
	};

	for (size_t arms = 0; c >= U'─' && arms < ARRAY_SIZE(shapes); arms++)
		if (shapes[arms] && u8_strchr((const uint8_t *)shapes[arms], c))
			return (int)arms;
	return 0;
}

static void draw_arms(struct image *tile, int arms)
{
	int x = (tile->width - 1) / 2, y = (tile->height - 1) / 2;

	if (arms & LEFT)
		image_fill(tile, 0, y, x + 1, 1);
	if (arms & RIGHT)
		image_fill(tile, x, y, tile->width - x, 1);
	if (arms & UP)
		image_fill(tile, x, 0, 1, y + 1);
	if (arms & DOWN)
		image_fill(tile, x, y, 1, tile->height - y);
}

/* Along one direction: moves the ink into the cell, and narrows it if it is too large. */
static int squeeze(int at, int start, int length, int room)
{
	if (length > room)
		return (at - start) * room / length;
	return at - start + MAX(0, MIN(start, room - length));
}

static void draw_glyph(struct image *tile, const struct glyph *glyph, int pen)
{
	const struct rect *ink = &glyph->ink;

	for (int y = 0; y < glyph->image.height; y++)
		for (int x = 0; x < glyph->image.width; x++)
			if (image_is_lit(&glyph->image, x, y))
				image_light(tile, squeeze(pen + glyph->left + x, pen + ink->left,
							  ink->width, tile->width),
					    squeeze(glyph->top + y, ink->top, ink->height,
						    tile->height));
}

/* Thickens a stroke only where a gap is left after it, in the letter and before the next. */
static void embolden(struct image *tile)
{
	for (int y = 0; y < tile->height; y++) {
		bool next_was_lit = image_is_lit(tile, tile->width - 1, y);

		for (int x = tile->width - 2; x > 0; x--) {
			bool was_lit = image_is_lit(tile, x, y);

			if (image_is_lit(tile, x - 1, y) && !next_was_lit)
				image_light(tile, x, y);
			next_was_lit = was_lit;
		}
	}
}

static void draw_chars(struct image *tile, const struct cell *cell, struct fontset *fonts)
{
	uint32_t chars[CELL_CHARS];
	size_t length = cell_compose(cell, chars);
	int pen = 0;

	for (size_t i = 0; i < length; i++) {
		const struct glyph *glyph = fontset_glyph(fonts, chars[i]);
		int arms = arms_of(chars[i]);

		if (arms && (glyph->is_missing || glyph->advance != tile->width)) {
			draw_arms(tile, arms);
			continue;
		}
		if (glyph->is_missing)
			report_missing(chars[i], 0);
		draw_glyph(tile, glyph, i ? pen - glyph->advance : 0);
		pen = i ? pen : glyph->advance;
		if (cell->bold && !arms && cell->width == 1 && tile->width >= MIN_BOLD_WIDTH)
			embolden(tile);
	}
}

static void invert_rows(struct image *tile, int count)
{
	struct image rows = { tile->width, count, image_at(tile, 0, tile->height - count) };

	image_invert(&rows);
}

int draw_cell_width(struct fontset *fonts)
{
	const struct glyph *widest = fontset_glyph(fonts, 'M');

	return MAX(fonts->space, widest->advance);
}

static void report_rows(const struct grid *grid)
{
	uint32_t *chars = xcalloc(grid->columns, CELL_CHARS * sizeof(*chars));
	const struct cell *cell = grid->cells;

	for (int y = 0; y < grid->rows; y++) {
		size_t length = 0;

		for (int x = 0; x < grid->columns; x++, cell++)
			for (int i = 0; i < cell->length; i++)
				chars[length++] = cell->chars[i];
		report_shaping(chars, length);
	}
	free(chars);
}

/* Whether the cell is in a bar of one row: a selection, a button or a heading. */
static bool is_in_bar(const struct grid *grid, int i)
{
	const struct cell *cell = &grid->cells[i];

	return grid->rows > 1 &&
	       (i < grid->columns || cell[-grid->columns].inverse != cell->inverse) &&
	       (i >= grid->columns * (grid->rows - 1) ||
		cell[grid->columns].inverse != cell->inverse);
}

static void paint(struct image *canvas, struct rect area, bool lit)
{
	for (int y = MAX(area.top, 0); y < area.top + area.height; y++)
		for (int x = MAX(area.left, 0); x < area.left + area.width; x++)
			*image_at(canvas, x, y) = lit ? PIXEL_LIT : 0;
}

/*
 * A small font has its spacing only to the right and below. A stroke at the left or the top of a
 * bar would run into what is round it, so the bar takes its neighbours' spacing.
 */
static void widen_bars(const struct grid *grid, struct fontset *fonts, struct image *canvas)
{
	const struct rect *capital = &fontset_glyph(fonts, 'H')->ink;
	int width = draw_cell_width(fonts), height = fonts->height;
	int left = capital->left < 1, up = capital->top < 1;

	for (int i = 0; i < grid->columns * grid->rows; i++) {
		int x = i % grid->columns * width, y = i / grid->columns * height;
		const struct cell *cell = &grid->cells[i];

		/* What lies between two bars, or between one and the edge, only looks like one. */
		if (!is_in_bar(grid, i) || (y > height && is_in_bar(grid, i - grid->columns)))
			continue;
		paint(canvas, (struct rect){ x, y - up, width, up }, cell->inverse);
		if (x && cell[-1].inverse != cell->inverse && !is_in_bar(grid, i - 1))
			paint(canvas, (struct rect){ x - left, y - up, left, height + up },
			      cell->inverse);
	}
}

void draw_pixels(const struct grid *grid, struct fontset *fonts, struct image *canvas)
{
	int width = draw_cell_width(fonts), height = fonts->height;

	image_clear(canvas);
	for (int i = 0; i < grid->columns * grid->rows; i++) {
		const struct cell *cell = &grid->cells[i];
		struct image tile;

		if (!cell->width)
			continue;
		tile = image_new(cell->width * width, height);
		if (cell->length)
			draw_chars(&tile, cell, fonts);
		if (cell->is_track || (cell->underline && cell->length))
			image_fill(&tile, 0, height - 1, tile.width, 1);
		if (cell->strike && cell->length)
			image_fill(&tile, 0, height / 2, tile.width, 1);
		if (cell->inverse)
			image_invert(&tile);
		if (grid->cursor >= i && grid->cursor < i + cell->width)
			invert_rows(&tile, MAX(1, height / 8));
		image_stamp(canvas, &tile, i % grid->columns * width, i / grid->columns * height);
		image_free(&tile);
	}
	widen_bars(grid, fonts, canvas);
	report_rows(grid);
}

/* CGRAM is too small for a frame, so its lines come from the ROM. */
static uint32_t for_module(const struct cell *cell)
{
	uint32_t chars[CELL_CHARS];
	int arms;

	if (!cell->length || !cell_compose(cell, chars))
		return ' ';
	arms = arms_of(chars[0]);
	if (arms == (LEFT | RIGHT))
		return '-';
	if (arms == (UP | DOWN))
		return '|';
	return arms ? '+' : chars[0];
}

struct char_frame draw_cells(const struct grid *grid, struct char_set *set)
{
	struct page_style style = { .wrap = WRAP_EDGE, .tab_spaces = 1, .live = true };
	uint32_t chars[CHAR_CELLS];
	struct text text = { chars, 0 };
	struct char_frame frame;
	struct char_page page;

	for (int i = 0; i < grid->columns * grid->rows; i++) {
		struct text one = { &chars[text.length], 1 }, spelt;

		if (!grid->cells[i].width)
			continue;
		chars[text.length++] = for_module(&grid->cells[i]);
		/* A voiced kana fills both of its cells; other wide characters need a space. */
		spelt = char_set_spell(set, &one);
		if ((int)spelt.length < grid->cells[i].width)
			chars[text.length++] = ' ';
		text_free(&spelt);
	}
	char_page_open(&page, &text, set, grid->columns, grid->rows, &style);
	char_page_report(&page);
	frame = char_page_frame(&page, 0);
	char_page_close(&page);
	return frame;
}
