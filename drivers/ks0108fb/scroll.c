// SPDX-License-Identifier: GPL-2.0
/*
 * Hardware scrolling. fbcon and most programs scroll by redrawing, so the
 * movement has to be found in the content. Pure, like the planner.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/limits.h>

#include "chip.h"
#include "scroll.h"

/* A change of fewer writes than this (two small glyphs) is not worth a search. */
#define KS0108_SEARCH_MIN	24
/* Columns between looks at the running cost. Their sum must fit in a byte. */
#define KS0108_SEARCH_STEP	16

#define KS0108_EACH_BYTE(x)	(0x0101010101010101ULL * (x))

/* A one in each byte of @word that is not zero. */
static u64 ks0108_nonzero_bytes(u64 word)
{
	u64 low = KS0108_EACH_BYTE(0x7f);

	return (((word & low) + low) | word) >> 7 & KS0108_EACH_BYTE(1);
}

/*
 * The writes that would show @columns at start line @start: one for each byte
 * that differs and one for each run of them. All eight pages are counted at
 * once, each in its own byte. Gives up on reaching @limit.
 */
static unsigned int ks0108_cost(const u64 *ram, unsigned int start, const u64 *columns,
				unsigned int limit)
{
	unsigned int cost = 0, x = 0;
	u64 before = 0;

	while (x < KS0108_COLUMNS && cost < limit) {
		u64 sums = 0;

		do {
			u64 dirty = ks0108_nonzero_bytes(rol64(columns[x], start) ^ ram[x]);

			sums += dirty | before;
			before = dirty;
		} while (++x % KS0108_SEARCH_STEP);

		cost += sums * KS0108_EACH_BYTE(1) >> 56;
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
