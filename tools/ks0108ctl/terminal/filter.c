// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>
#include <uniwidth.h>

#include "base/charset.h"
#include "terminal/filter.h"

#define MAX_NUMBERS	16
#define MAX_DIGITS	4
/* Programs set their modes first, so the history keeps this much of its start. */
#define KEPT_START	1024

void filter_flush(struct filter *filter)
{
	emulator_write(filter->emulator, filter->history + filter->sent,
		       filter->size - filter->sent);
	filter->sent = filter->size;
}

/* The first place from @at on where no character or code is under way. */
static size_t next_boundary(const struct filter *filter, size_t at)
{
	size_t limit = at + ESCAPE_MAX;

	while (filter->history[at] != ESCAPE_CHAR && filter->history[at] != '\n' &&
	       (at < limit || (filter->history[at] & 0xc0) == 0x80))
		at++;
	return at;
}

static void put(struct filter *filter, const void *bytes, size_t size)
{
	if (filter->size + size > FILTER_HISTORY) {
		size_t from = next_boundary(filter, KEPT_START);
		size_t to = next_boundary(filter, FILTER_HISTORY / 2);

		filter_flush(filter);
		memmove(filter->history + from, filter->history + to, filter->size - to);
		filter->size -= to - from;
		filter->sent = filter->size;
	}
	memcpy(filter->history + filter->size, bytes, size);
	filter->size += size;
}

static void forget_farewell(struct filter *filter)
{
	free(filter->farewell);
	filter->farewell = NULL;
}

static void keep_farewell(struct filter *filter)
{
	const struct grid *grid = &filter->emulator->grid;
	size_t size = (size_t)grid->columns * grid->rows * sizeof(struct cell);

	filter_flush(filter);
	emulator_look(filter->emulator);
	forget_farewell(filter);
	filter->farewell = memcpy(xcalloc(size, 1), grid->cells, size);
}

/* Takes the last character back, if @c joins it and the emulator has not had it yet. */
static uint32_t compose(struct filter *filter, uint32_t c)
{
	uint32_t both = filter->last && c > 0x7f ? uc_composition(filter->last, c) : 0;
	uint8_t last[6];
	size_t size = both ? u8_uctomb(last, filter->last, sizeof(last)) : 0;

	if (!both || filter->size - filter->sent < size ||
	    memcmp(filter->history + filter->size - size, last, size) != 0)
		return c;
	filter->size -= size;
	return both;
}

/* libvterm gives these accents of kana and Hanzi two cells more, even beyond the screen. */
static bool is_wide_accent(uint32_t c)
{
	return (c >= 0x302a && c <= 0x302f) || c == 0x3099 || c == 0x309a || c == 0x16fe4;
}

static void put_char(struct filter *filter, uint32_t c)
{
	uint8_t bytes[6];
	int size = u8_uctomb(bytes, c, sizeof(bytes));

	if (c < ' ') {
		filter->last = 0;
	} else if (size < 0 || uc_is_cntrl(c) || is_wide_accent(c) ||
		   uc_is_property_default_ignorable_code_point(c)) {
		return;
	} else if (uc_width(c, "UTF-8") < 1 || uc_is_general_category(c, UC_NON_SPACING_MARK)) {
		if (!filter->last || filter->accents == CELL_CHARS - 1)
			return;
		filter->accents++;
	} else {
		filter->last = c;
		filter->accents = 0;
		filter->just_cleared = false;
		forget_farewell(filter);
	}
	put(filter, bytes, size);
}

static bool is_safe(const char *code)
{
	int numbers = 1, digits = 0;

	/* Lines of double width or height, which we do not draw */
	if (code[0] == '#')
		return code[1] == '8';
	for (const char *c = code; *c; c++) {
		numbers += *c == ';' || *c == ':';
		digits = *c >= '0' && *c <= '9' ? digits + 1 : 0;
		if (digits > MAX_DIGITS)
			return false;
	}
	return numbers <= MAX_NUMBERS;
}

static void put_code(struct filter *filter, const char *code)
{
	char whole[ESCAPE_MAX + 1] = { ESCAPE_CHAR };
	size_t length = strlen(code);

	if (!is_safe(code))
		return;
	/* "Repeat the last character", on which libvterm hangs if there is none. */
	if (code[0] == '[' && code[length - 1] == 'b') {
		for (long i = MAX(strtol(code + 1, NULL, 10), 1); filter->last && i; i--)
			put_char(filter, filter->last);
		return;
	}

	if (!strcmp(code, "[?1049l") || !strcmp(code, "[?1047l"))
		keep_farewell(filter);
	else if (!strcmp(code, "[?1h") || !strcmp(code, "[?1l") || !strcmp(code, "c"))
		filter->application_keys = code[length - 1] == 'h';
	else if (!strcmp(code, "[2J"))
		filter->just_cleared = true;
	memcpy(whole + 1, code, length + 1);
	put(filter, whole, length + 1);
}

void filter_add(struct filter *filter, uint32_t c)
{
	enum escape_step step = escape_next(&filter->escape, c);

	if (step == ESCAPE_CODE)
		put_code(filter, filter->escape.code);
	else if (step != ESCAPE_INSIDE)
		put_char(filter, compose(filter, c));
}

void filter_resize(struct filter *filter, int columns, int rows)
{
	struct emulator *emulator = filter->emulator;
	struct emulator before;

	filter_flush(filter);
	forget_farewell(filter);
	before = *emulator;
	emulator_close(emulator);
	/* The program has had its answers. */
	emulator->answer = NULL;
	emulator_open(emulator, columns, rows);
	filter->sent = 0;
	filter_flush(filter);
	emulator->answer = before.answer;
}

void filter_close(struct filter *filter)
{
	struct grid *grid = &filter->emulator->grid;

	filter_flush(filter);
	emulator_look(filter->emulator);
	if (filter->farewell)
		memcpy(grid->cells, filter->farewell,
		       (size_t)grid->columns * grid->rows * sizeof(struct cell));
	forget_farewell(filter);
	grid->cursor = -1;
}
