// SPDX-License-Identifier: GPL-2.0
/* The wanted picture against the shadow. Pure: no locks, no I/O, no allocation. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "plan.h"
#include "scroll.h"

/**
 * ks0108_plan_forget() - stop trusting the chips
 * @plan: the planner
 * @pages: mask of RAM pages that the next plan rewrites; may be 0
 *
 * The address counters are always forgotten.
 */
void ks0108_plan_forget(struct ks0108_plan *plan, u8 pages)
{
	unsigned int chip;

	for (chip = 0; chip < plan->chips; chip++) {
		plan->shadow[chip].stale |= pages;
		plan->shadow[chip].cursor.page = KS0108_UNKNOWN;
		plan->shadow[chip].cursor.column = KS0108_UNKNOWN;
	}
}

/* Bring the shadow's RAM up to date and note what changed. Returns true if anything did. */
static bool ks0108_diff(struct ks0108_shadow *shadow, const u64 *columns, u64 *dirty)
{
	bool changed = shadow->stale;
	unsigned int x, page;

	for (page = 0; page < KS0108_PAGES; page++)
		dirty[page] = shadow->stale & BIT(page) ? ~0ULL : 0;
	shadow->stale = 0;

	for (x = 0; x < KS0108_COLUMNS; x++) {
		u64 wanted = rol64(columns[x], shadow->start);
		u64 differ = wanted ^ shadow->ram[x];

		shadow->ram[x] = wanted;
		for (page = 0; differ; page++, differ >>= 8) {
			if (differ & 0xff)
				dirty[page] |= BIT_ULL(x);
			changed = true;
		}
	}

	return changed;
}

/*
 * Queue the writes for one chip. Pages and columns are both taken in a circle
 * from where the counters stand, which uses the column's wrap and saves the
 * commands that would change nothing.
 */
static void ks0108_fill_queue(struct ks0108_queue *queue, struct ks0108_cursor at,
			      const u64 *ram, const u64 *dirty)
{
	unsigned int page = at.page == KS0108_UNKNOWN ? 0 : at.page, i;
	u16 *word = queue->words;

	for (i = 0; i < KS0108_PAGES; i++, page = (page + 1) % KS0108_PAGES) {
		unsigned int x = at.column == KS0108_UNKNOWN ? 0 : at.column;
		u64 todo = ror64(dirty[page], x);

		if (todo && at.page != page) {
			*word++ = KS0108_SET_PAGE | page;
			at.page = page;
		}
		for (; todo; todo >>= 1, x = (x + 1) % KS0108_COLUMNS) {
			if (!(todo & 1))
				continue;
			if (at.column != x)
				*word++ = KS0108_SET_COLUMN | x;
			*word++ = KS0108_DATA | ks0108_page_byte(ram[x], page);
			at.column = (x + 1) % KS0108_COLUMNS;
		}
	}

	queue->count = word - queue->words;
	queue->cursor = at;
}

/*
 * Append the queues to the plan a word from each in turn, so that the chips'
 * busy times overlap. Equal words of one round share a strobe if they can.
 */
static void ks0108_interleave(struct ks0108_plan *plan)
{
	struct ks0108_strobe *end = &plan->strobes[plan->count], *round;
	unsigned int i = 0, chip;

	do {
		round = end;
		for (chip = 0; chip < plan->chips; chip++) {
			struct ks0108_strobe *strobe = plan->broadcast ? round : end;
			u16 word;

			if (i >= plan->queues[chip].count)
				continue;

			word = plan->queues[chip].words[i];
			while (strobe < end && strobe->word != word)
				strobe++;
			if (strobe < end)
				strobe->chips |= BIT(chip);
			else
				*end++ = (struct ks0108_strobe){ word, BIT(chip) };
		}
		i++;
	} while (end != round);

	plan->count = end - plan->strobes;
}

/*
 * Chips share a strobe only while they are in step, and one clean byte is
 * enough to part them. So consider walking them over the union of their dirty
 * bytes, and do so if that takes fewer than @limit strobes.
 */
static bool ks0108_queue_in_step(struct ks0108_plan *plan, unsigned long chips,
				 unsigned int limit)
{
	struct ks0108_cursor at = plan->shadow[__ffs(chips)].cursor;
	unsigned int chip, other, page, x, cost = 0;
	u64 dirty[KS0108_PAGES] = {};

	for_each_set_bit(chip, &chips, KS0108_MAX_CHIPS) {
		if (plan->shadow[chip].cursor.page != at.page)
			at.page = KS0108_UNKNOWN;
		if (plan->shadow[chip].cursor.column != at.column)
			at.column = KS0108_UNKNOWN;
		for (page = 0; page < KS0108_PAGES; page++)
			dirty[page] |= plan->dirty[chip][page];
	}

	for_each_set_bit(chip, &chips, KS0108_MAX_CHIPS) {
		struct ks0108_queue *queue = &plan->queues[chip];

		ks0108_fill_queue(queue, at, plan->shadow[chip].ram, dirty);

		/* A word costs a strobe unless an earlier chip has the same. */
		for (x = 0; x < queue->count; x++) {
			for (other = 0; other < chip; other++)
				if (chips & BIT(other) &&
				    plan->queues[other].words[x] == queue->words[x])
					break;
			cost += other == chip;
		}
		if (cost >= limit)
			return false;
	}

	for_each_set_bit(chip, &chips, KS0108_MAX_CHIPS)
		memcpy(plan->dirty[chip], dirty, sizeof(dirty));

	return true;
}

/* The start lines go first and together, so that the chips do not shear. */
static void ks0108_plan_starts(struct ks0108_plan *plan, const u64 *columns)
{
	unsigned int chip;

	for (chip = 0; chip < plan->chips; chip++, columns += KS0108_COLUMNS) {
		struct ks0108_shadow *shadow = &plan->shadow[chip];
		u8 start = shadow->start;

		if (shadow->stale != KS0108_ALL_PAGES)
			start = ks0108_best_start(shadow->ram, start, columns);

		plan->queues[chip].words[0] = KS0108_SET_START | start;
		plan->queues[chip].count = shadow->stale || start != shadow->start;
		plan->scrolled |= start != shadow->start;
		shadow->start = start;
	}

	ks0108_interleave(plan);
}

/**
 * ks0108_plan_frame() - plan the strobes that show a picture
 * @plan: the planner. Its shadow is updated as if the plan had been sent; if
 *	  that fails, call ks0108_plan_forget().
 * @columns: the picture, 64 columns for each chip
 */
void ks0108_plan_frame(struct ks0108_plan *plan, const u64 *columns)
{
	struct ks0108_cursor after[KS0108_MAX_CHIPS];
	unsigned int chip, page, starts;
	unsigned long changed = 0;

	plan->count = 0;
	plan->bytes = 0;
	plan->scrolled = false;

	ks0108_plan_starts(plan, columns);
	starts = plan->count;

	for (chip = 0; chip < plan->chips; chip++, columns += KS0108_COLUMNS) {
		struct ks0108_shadow *shadow = &plan->shadow[chip];

		if (ks0108_diff(shadow, columns, plan->dirty[chip]))
			changed |= BIT(chip);
		ks0108_fill_queue(&plan->queues[chip], shadow->cursor, shadow->ram,
				  plan->dirty[chip]);
		after[chip] = plan->queues[chip].cursor;
	}
	ks0108_interleave(plan);

	if (plan->broadcast && hweight_long(changed) > 1 &&
	    ks0108_queue_in_step(plan, changed, plan->count - starts)) {
		plan->count = starts;
		ks0108_interleave(plan);
		for (chip = 0; chip < plan->chips; chip++)
			after[chip] = plan->queues[chip].cursor;
	}

	for (chip = 0; chip < plan->chips; chip++) {
		plan->shadow[chip].cursor = after[chip];
		for (page = 0; page < KS0108_PAGES; page++)
			plan->bytes += hweight64(plan->dirty[chip][page]);
	}
}
