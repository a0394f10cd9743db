// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <unictype.h>
#include <unistr.h>

#include "text/page.h"

static int glyph_advance(void *fonts, uint32_t c)
{
	const struct glyph *glyph = fontset_glyph(fonts, c);

	return glyph->is_mark ? 0 : glyph->advance;
}

static int block_height(const struct page *page, size_t lines)
{
	int last = page->style.line_height < page->fonts->height ? page->style.line_height :
								    page->fonts->height;

	return lines ? (int)(lines - 1) * page->style.line_height + last : 0;
}

void page_open(struct page *page, const struct text *text, struct fontset *fonts,
	       struct image *canvas, const struct page_style *style)
{
	struct layout_rules rules = {
		.wrap = style->marquee ? WRAP_NONE : style->wrap,
		.width = canvas->width,
		.tab_width = style->tab_spaces * fonts->space,
		.advance = glyph_advance,
		.context = fonts,
	};

	*page = (struct page){ .text = text, .fonts = fonts, .canvas = canvas, .style = *style };
	if (!style->line_height)
		page->style.line_height = fonts->height;
	page->layout = layout_text(text, &rules);

	/* Only whole lines, except that a cut first line is better than none. */
	while (page->shown < page->layout.count &&
	       (!page->shown || block_height(page, page->shown + 1) <= canvas->height)) {
		const struct line *line = &page->layout.lines[page->shown++];

		if (line->width > page->widest)
			page->widest = line->width;
	}
}

void page_close(struct page *page)
{
	layout_free(&page->layout);
}

static void warn_missing(uint32_t c, size_t line)
{
	uint8_t shown[8] = "";

	/* A control character must not reach the user's terminal. */
	if (uc_is_graph(c) && u8_uctomb(shown + 1, c, sizeof(shown) - 2) > 0)
		shown[0] = ' ';
	warning("no glyph for U+%04X%s on line %zu, so it shows as a box; %s", c, (char *)shown,
		line, uc_is_cntrl(c) ? "remove this control character" :
				       "add a --font that has it");
}

static bool report_missing(const struct page *page)
{
	size_t end = page->shown ? page->layout.lines[page->shown - 1].end : 0;
	size_t named = 0, others = 0, line = 1;
	uint32_t seen[MISSING_NAMED];

	for (size_t i = 0; i < end; i++) {
		uint32_t c = page->text->chars[i];

		line += c == '\n';
		if (c == '\n' || c == '\t' || !fontset_glyph(page->fonts, c)->is_missing ||
		    (named && u32_chr(seen, named, c)))
			continue;
		if (named == MISSING_NAMED) {
			others++;
			continue;
		}
		seen[named++] = c;
		warn_missing(c, line);
	}
	if (others)
		warning("%zu more characters have no glyph", others);
	return !named;
}

bool page_report(const struct page *page)
{
	const struct image *canvas = page->canvas;
	bool complete = report_missing(page);

	if (page->shown < page->layout.count) {
		warning("the text does not fit: it takes %zu lines and %dx%d has room for %zu; "
			"shorten it, or use a smaller --font%s",
			page->layout.count, canvas->width, canvas->height, page->shown,
			page->style.marquee ? "" : " or --marquee");
		complete = false;
	}
	if (block_height(page, page->shown) > canvas->height) {
		warning("the text does not fit: a line is %d pixels high and there is room for %d; "
			"use a smaller --font or --font-size",
			block_height(page, 1), canvas->height);
		complete = false;
	}
	if (!page->style.marquee && page->widest > canvas->width) {
		warning("the text does not fit: a line is %d pixels wide and there is room for %d; "
			"use --marquee or a smaller --font",
			page->widest, canvas->width);
		complete = false;
	}
	return complete;
}

int page_period(const struct page *page)
{
	int period = page->widest + MARQUEE_GAP_SPACES * page->fonts->space;

	return period > page->canvas->width ? period : page->canvas->width;
}

/* Skips what has left the canvas, so that a step of a long marquee costs as little as any. */
static size_t first_visible(const struct page *page, const struct line *line, int left)
{
	int reach = 4 * page->fonts->height + page->canvas->width;

	return layout_first_from(&page->layout, line, -reach - left);
}

static void draw_line(const struct page *page, const struct line *line, int left, int top)
{
	int right = page->canvas->width + 4 * page->fonts->height;

	for (size_t i = first_visible(page, line, left); i < line->end; i++) {
		int x = left + page->layout.x[i];
		const struct glyph *glyph;

		if (x > right)
			break;
		if (page->text->chars[i] == '\t')
			continue;
		glyph = fontset_glyph(page->fonts, page->text->chars[i]);
		/* Outline fonts hang a mark back from the pen; bitmap fonts give it a cell. */
		if (glyph->is_mark)
			x -= glyph->advance;
		image_stamp(page->canvas, &glyph->image, x + glyph->left, top + glyph->top);
	}
}

void page_draw(const struct page *page, int offset)
{
	const struct page_style *style = &page->style;
	struct image *canvas = page->canvas;
	int top = aligned(style->valign, block_height(page, page->shown), canvas->height);

	image_clear(canvas);
	for (size_t i = 0; i < page->shown; i++, top += style->line_height) {
		const struct line *line = &page->layout.lines[i];
		int left = aligned(style->align, line->width, canvas->width);

		/* A heading that fits stays still above a line that does not. */
		if (style->marquee &&
		    (line->width > canvas->width || page->widest <= canvas->width)) {
			left -= offset;
			draw_line(page, line, left + page_period(page), top);
		}
		draw_line(page, line, left, top);
	}
	if (style->invert)
		image_invert(canvas);
}
