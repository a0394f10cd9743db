// SPDX-License-Identifier: GPL-2.0
#include "live/sheet.h"

#define DEFAULT_SPEED		20
#define DEFAULT_CELL_SPEED	3
/* The crystals cannot follow more, so a faster marquee takes longer steps. */
#define MAX_FRAME_RATE		30

static uint64_t hash_too_long(const struct text *text, const struct line *lines, size_t count,
			      int room)
{
	uint64_t hash = 0;

	for (const struct line *line = lines; line < lines + count; line++)
		for (size_t i = line->start; line->width > room && i < line->end; i++)
			hash = (hash * 1000003 + text->chars[i]) * 2 + 1;
	return hash;
}

void sheet_set(struct sheet *sheet, struct text text)
{
	struct display *display = sheet->display;
	struct char_page *cells = &sheet->cells;
	struct page *page = &sheet->page;
	uint64_t too_long;

	sheet_close(sheet);
	sheet->text = text;
	if (sheet->fonts) {
		page_open(page, &sheet->text, sheet->fonts, &display->pixels->canvas,
			  &sheet->style);
		sheet->period = page_period(page);
		too_long = hash_too_long(page->text, page->layout.lines + page->first, page->shown,
					 page->canvas->width);
	} else {
		char_page_open(cells, &sheet->text, &display->cells->set,
			       display->cells->target.module.columns,
			       display->cells->target.module.rows, &sheet->style);
		sheet->period = cells->period;
		too_long = hash_too_long(&cells->text, cells->layout.lines, cells->shown,
					 cells->columns);
	}
	/* A title that is sent again, or a clock under it, does not throw the marquee back. */
	if (too_long != sheet->too_long || !sheet->began) {
		sheet->began = clock_now();
		sheet->offset = 0;
	}
	sheet->too_long = too_long;
}

bool sheet_report(const struct sheet *sheet)
{
	return sheet->fonts ? page_report(&sheet->page) : char_page_report(&sheet->cells);
}

static void show_cells(const struct sheet *sheet, int offset)
{
	const struct char_text *job = sheet->display->cells;
	struct char_frame frame = char_page_frame(&sheet->cells, offset);
	int step = (offset - sheet->offset + sheet->period) % sheet->period;

	/* The controller shifts all rows or none, so under a heading the cells are rewritten. */
	if (!char_page_moves_as_one(&sheet->cells))
		step = 0;
	display_step(sheet->display, &frame, job->cursor_at ? job->target.settings.cursor_cell :
							      char_page_end(&sheet->cells), step);
}

void sheet_show(struct sheet *sheet, int64_t steps)
{
	int offset = (int)(steps % sheet->period);

	if (sheet->fonts) {
		page_draw(&sheet->page, offset);
		display_canvas(sheet->display);
	} else {
		show_cells(sheet, offset);
	}
	sheet->offset = offset;
}

/* The clock sets the place, so that a slow bus drops frames instead of falling behind. */
int64_t sheet_steps(const struct sheet *sheet, int64_t *next)
{
	int speed = sheet->speed ?: sheet->fonts ? DEFAULT_SPEED : DEFAULT_CELL_SPEED;
	int stride = (speed + MAX_FRAME_RATE - 1) / MAX_FRAME_RATE;
	int64_t frame_ns = NS_PER_SECOND * stride / speed;
	int64_t frame = (clock_now() - sheet->began) / frame_ns;

	*next = sheet->began + (frame + 1) * frame_ns;
	return frame * stride;
}

void sheet_close(struct sheet *sheet)
{
	page_close(&sheet->page);
	char_page_close(&sheet->cells);
	text_free(&sheet->text);
}
