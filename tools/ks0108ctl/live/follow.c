// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/infile.h"
#include "decode/stream.h"
#include "decode/tidy.h"
#include "live/follow.h"

#define READ_SIZE	16384
#define SPARE_CHARS	4096

struct follow {
	struct display *display;
	struct fontset *fonts;
	struct page_style style;
	struct layout_rules rules;
	size_t rows;		/* no more lines than this are ever in view */
	size_t line_limit;	/* nor more of a line than this */
	size_t capacity;
	struct stream stream;
	struct tidy tidy;
	bool warned_of_moves;
};

static void drop_start(struct text *text, size_t count)
{
	text->length -= count;
	memmove(text->chars, text->chars + count, text->length * sizeof(*text->chars));
}

/* Lines that are not wrapped keep their start, which is the part that shows. */
static void shorten_lines(struct text *text, size_t limit)
{
	size_t kept = 0, column = 0;

	for (size_t i = 0; i < text->length; i++) {
		column = text->chars[i] == '\n' ? 0 : column + 1;
		if (column <= limit)
			text->chars[kept++] = text->chars[i];
	}
	text->length = kept;
}

/* Forgets what has scrolled out of view. It cuts where a row starts, so that no row changes. */
static void make_room(struct follow *follow)
{
	struct text *text = &follow->tidy.text;
	struct layout layout;
	size_t start = text->length;

	for (size_t ends = 0; start; start--)
		if (text->chars[start - 1] == '\n' && ++ends > follow->rows)
			break;
	drop_start(text, start);
	if (follow->rules.wrap == WRAP_NONE)
		shorten_lines(text, follow->line_limit);

	layout = layout_text(text, &follow->rules);
	layout_keep_last(&layout, follow->rows + 1);
	drop_start(text, layout.count ? layout.lines[0].start : 0);
	layout_free(&layout);
	/* Accents and spaces take no room, however many there are. */
	if (text->length > follow->capacity - SPARE_CHARS / 2)
		drop_start(text, SPARE_CHARS / 2);
}

static void add(void *context, uint32_t c)
{
	struct follow *follow = context;

	if (follow->tidy.text.length >= follow->capacity)
		make_room(follow);
	tidy_add(&follow->tidy, c);
}

static struct text text_so_far(const struct follow *follow)
{
	struct text held = stream_peek(&follow->stream), text;
	struct tidy copy = follow->tidy;

	copy.text.chars = xcalloc(copy.text.length + held.length + TIDY_ROOM, sizeof(uint32_t));
	memcpy(copy.text.chars, follow->tidy.text.chars, copy.text.length * sizeof(uint32_t));
	for (size_t i = 0; i < held.length; i++)
		tidy_add(&copy, held.chars[i]);
	text = tidy_result(&copy.text, true);
	text_free(&copy.text);
	text_free(&held);
	return text;
}

/* A line that is held back may yet be read in another way, so it gets no warnings. */
static bool is_settled(const struct follow *follow)
{
	return follow->stream.decoder || !follow->stream.count;
}

static void draw_pixels(struct follow *follow, const struct text *text)
{
	struct page page;

	page_open(&page, text, follow->fonts, &follow->display->pixels->canvas, &follow->style);
	if (is_settled(follow))
		page_report(&page);
	page_draw(&page, 0);
	page_close(&page);
	display_canvas(follow->display);
}

static void draw_cells(struct follow *follow, const struct text *text)
{
	struct char_text *cells = follow->display->cells;
	const struct char_settings *settings = &cells->target.settings;
	struct char_frame frame;
	struct char_page page;

	char_page_open(&page, text, &cells->set, cells->target.module.columns,
		       cells->target.module.rows, &follow->style);
	if (is_settled(follow))
		char_page_report(&page);
	frame = char_page_frame(&page, 0);
	display_frame(follow->display, &frame,
		      cells->cursor_at ? settings->cursor_cell : char_page_end(&page));
	char_page_close(&page);
}

static void draw(struct follow *follow)
{
	struct text text;

	make_room(follow);
	text = text_so_far(follow);
	if (follow->fonts)
		draw_pixels(follow, &text);
	else
		draw_cells(follow, &text);
	text_free(&text);

	if (follow->tidy.moves_cursor && !follow->warned_of_moves)
		tidy_warn_of_moves(follow->stream.name);
	follow->warned_of_moves = follow->tidy.moves_cursor;
}

static void measure(struct follow *follow)
{
	const struct display *display = follow->display;

	if (follow->fonts) {
		int pitch = MIN(follow->style.line_height ?: INT16_MAX, follow->fonts->height);

		follow->rules = page_rules(follow->fonts, display->pixels->width, &follow->style);
		follow->rows = display->pixels->height / pitch + 1;
	} else {
		follow->rules = char_page_rules(display->cells->target.module.columns,
						&follow->style);
		follow->rows = display->cells->target.module.rows;
	}
	follow->line_limit = 2 * (size_t)follow->rules.width;
	follow->capacity = (follow->rows + 2) * (follow->line_limit + 1) + SPARE_CHARS;
}

void follow_file(const char *path, const char *encoding, struct display *display,
		 struct fontset *fonts, const struct page_style *style)
{
	struct follow follow = {
		.display = display, .fonts = fonts, .style = *style, .tidy.live = true,
	};
	const char *name;
	FILE *file = infile_open(path, &name);
	struct pollfd fds[] = { { fileno(file), POLLIN, 0 }, { clock_stop_fd(), POLLIN, 0 } };

	follow.style.live = true;
	measure(&follow);
	follow.tidy.text.chars = xcalloc(follow.capacity + TIDY_ROOM, sizeof(uint32_t));
	stream_open(&follow.stream, name, encoding, add, &follow);
	display_open(display);

	while (!fds[1].revents) {
		uint8_t bytes[READ_SIZE];

		if (display_poll(display, fds, ARRAY_SIZE(fds), display->due) && fds[0].revents) {
			size_t got = infile_read(fds[0].fd, name, bytes, sizeof(bytes));

			if (!got)
				break;
			stream_feed(&follow.stream, bytes, got);
			display_changed(display, !follow.tidy.text.length && !follow.stream.count);
		}
		if (clock_now() >= display->due)
			draw(&follow);
	}
	stream_close(&follow.stream);
	display_wait(display);
	draw(&follow);

	display_close(display);
	text_free(&follow.tidy.text);
	close(fds[1].fd);
	infile_close(file);
}
