// SPDX-License-Identifier: GPL-2.0
/*
 * Hardware scrolling. fbcon and most programs scroll by redrawing, so the
 * movement has to be found in the content. Pure, like the planner.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/limits.h>

#include "../../bus/chip.h"
#include "column.h"
#include "scroll.h"

/* A change of fewer writes than this (two small glyphs) is not worth a search. */
#define KS0108_SEARCH_MIN	24
/* Columns between looks at the running cost. Their sum must fit in a byte. */
#define KS0108_SEARCH_STEP	8

/*
 * The writes that would show @columns at start line @start: one for each byte
 * that differs and one for each run of them. All eight pages are counted at
 * once, each in its own byte. Gives up on reaching @limit.
 */
static unsigned int ks0108_cost(const u64 *ram, unsigned int start, const u64 *columns,
				unsigned int limit)
{
	const u64 *end = ram + KS0108_COLUMNS;
	unsigned int cost = 0, x;
	u64 before = 0;

	for (; ram < end && cost < limit; ram += KS0108_SEARCH_STEP) {
		u64 sums = 0;

		/* Up to 12,000 rounds a frame: the loop's own cost would be a quarter of it. */
#pragma GCC unroll 8
		for (x = 0; x < KS0108_SEARCH_STEP; x++) {
			u64 dirty = ks0108_pages_differ(rol64(*columns++, start), ram[x]);

			sums += dirty | before;
			before = dirty;
		}
		cost += ks0108_sum_pages(sums);
	}

	return cost;
}

/*
 * The cost that a move has to stay under. Whatever stands still is displaced
 * until it is rewritten, so the saving must be clear. Off a page boundary each
 * later line of text straddles two pages: going there has to save more, and
 * coming back less.
 */
static unsigned int ks0108_move_limit(unsigned int from, unsigned int to, unsigned int cost)
{
	if (from % 8 == 0 && to % 8)
		return cost / 2;
	if (from % 8 && to % 8 == 0)
		return cost - 1;

	return cost * 3 / 4;
}

/**
 * ks0108_best_start() - choose a chip's start line
 * @ram: what the chip holds
 * @start: its present start line
 * @columns: what it should show
 *
 * Return: the start line that needs the fewest writes, or @start if no other
 * is clearly better.
 */
u8 ks0108_best_start(const u64 *ram, u8 start, const u64 *columns)
{
	unsigned int stay = ks0108_cost(ram, start, columns, UINT_MAX);
	unsigned int least = stay, best = start, i;

	if (stay < KS0108_SEARCH_MIN)
		return start;

	/* Whole pages first: text is the likeliest, and an early find shortens the rest. */
	for (i = 0; i < KS0108_ROWS; i++) {
		unsigned int line = i % 8 * 8 + i / 8;
		unsigned int limit = min(least, ks0108_move_limit(start, line, stay));
		unsigned int cost = ks0108_cost(ram, line, columns, limit);

		if (cost < limit) {
			least = cost;
			best = line;
		}
	}

	return best;
}
