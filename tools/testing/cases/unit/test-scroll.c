// SPDX-License-Identifier: GPL-2.0
/* When a start line moves: on either side of each saving that the manual asks of it. */

#include <kselftest_harness.h>

#include "fake-kernel.h"
#include "picture.h"
#include "scroll.h"

/* Noise in which each page differs between the two start lines. */
static u64 restless_column(unsigned int from, unsigned int to)
{
	for (;;) {
		u64 column = (u64)random_below(~0U) << 32 | random_below(~0U);
		u64 differ = rol64(column, from) ^ rol64(column, to);
		int pages = 0;

		for (int page = 0; page < 8; page++)
			pages += !!(differ >> 8 * page & 0xff);
		if (pages == 8)
			return column;
	}
}

/*
 * The first columns have scrolled, the next stand still, and the rest are dark.
 * Staying costs 8 writes for each that scrolled and 8 more; moving, 8 for each that stands.
 */
static bool moves(unsigned int from, unsigned int to, int scrolled, int standing)
{
	u64 ram[64] = {}, columns[64] = {};

	for (int x = 0; x < scrolled + standing; x++) {
		columns[x] = restless_column(from, to);
		ram[x] = rol64(columns[x], x < scrolled ? to : from);
	}

	return ks0108_best_start(ram, from, columns) == to;
}

TEST(a_move_has_to_save_a_quarter)
{
	EXPECT_TRUE(moves(0, 8, 37, 27));
	EXPECT_FALSE(moves(0, 8, 36, 28));
	EXPECT_TRUE(moves(3, 4, 37, 27));
	EXPECT_FALSE(moves(3, 4, 36, 28));
}

TEST(leaving_a_page_boundary_has_to_save_half)
{
	EXPECT_TRUE(moves(8, 9, 43, 21));
	EXPECT_FALSE(moves(8, 9, 42, 22));
}

TEST(returning_to_one_has_to_save_something)
{
	EXPECT_TRUE(moves(7, 8, 32, 32));
	EXPECT_FALSE(moves(7, 8, 31, 33));
}

TEST(under_24_writes_nothing_is_searched)
{
	EXPECT_TRUE(moves(0, 8, 2, 0));
	EXPECT_FALSE(moves(0, 8, 1, 0));
}

TEST_HARNESS_MAIN
