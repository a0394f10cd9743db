// SPDX-License-Identifier: GPL-2.0
/* Device trees: unusual ones work, and bad ones are refused by name. */

#include <kselftest_harness.h>

#include "rig.h"

static struct rig rig;
static struct picture picture;

FIXTURE(tree) {
	int unused;
};

FIXTURE_VARIANT(tree) {
	const char *node, *wiring;
};

FIXTURE_VARIANT_ADD(tree, one_chip) { "one-chip", "lines 1 0" };
FIXTURE_VARIANT_ADD(tree, four_chips) { "256x64", "lines 4 0" };
FIXTURE_VARIANT_ADD(tree, no_idle_code) { "no-idle-code", "table 4 2 8 1; size 256 64" };
FIXTURE_VARIANT_ADD(tree, no_reset) { "no-reset", "unwire 15" };
FIXTURE_VARIANT_ADD(tree, data_in_any_order) { "shuffled", "swap 0 7; swap 2 5" };
FIXTURE_VARIANT_ADD(tree, rw_stays_low) { "rw-low", "wire 10" };
FIXTURE_VARIANT_ADD(tree, slow_reset) { "slow-reset", "slow-reset 250000000" };
FIXTURE_VARIANT_ADD(tree, default_reset_wait) { "sg19264a", "slow-reset 120000000" };
FIXTURE_VARIANT_ADD(tree, default_busy_time) { "sg19264a", "busy 20000" };
FIXTURE_VARIANT_ADD(tree, usual_chips) { "fast3", "busy 14000" };
FIXTURE_VARIANT_ADD(tree, slowest_chips) { "slowest", "busy 60000" };

FIXTURE_SETUP(tree)
{
	ASSERT_TRUE(rig_open(&rig, variant->node, variant->wiring));
}

FIXTURE_TEARDOWN(tree)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F(tree, works)
{
	EXPECT_TRUE(glass_is_dark(&rig));
	EXPECT_EQ(0, sim_stat(&rig, "noise_shown"));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	EXPECT_EQ(0, sim_stat(&rig, "reads"));
	EXPECT_EQ(0, sim_stat(&rig, "atomic_writes"));
}

TEST(bad_trees_are_refused_before_any_strobe)
{
	static const char * const trees[][2] = {
		{ "bad-data", "data-gpios has 7 lines" },
		{ "bad-no-cs", "cs-gpios has 0 lines" },
		{ "bad-five-cs", "cs-gpios has 5 lines" },
		{ "bad-shared-pin", "line 1 of cs-gpios" },
		{ "bad-repeated", "samsung,chip-selects: code 1 is repeated" },
		{ "bad-too-wide", "samsung,chip-selects: code 8" },
		{ "bad-five-chips", "samsung,chip-selects must" },
		{ "bad-busy-low", "samsung,busy-time-ns is 999," },
		{ "bad-busy-high", "samsung,busy-time-ns is 4294967295" },
		{ "bad-busy-above", "samsung,busy-time-ns is 1000001" },
		{ "bad-busy-empty", "samsung,busy-time-ns must" },
		{ "bad-rate-low", "samsung,refresh-rate-hz is 0" },
		{ "bad-rate-high", "samsung,refresh-rate-hz is 201" },
		{ "bad-rotation", "rotation is 45" },
		{ "bad-depth", "samsung,bits-per-pixel is 24" },
		{ "bad-dither", "samsung,dither must" },
		{ "bad-width", "samsung,width is 240" },
		{ "bad-odd-width", "samsung,width is 190" },
		{ "bad-height", "samsung,height is 128" },
		{ "bad-reset-delay", "samsung,reset-delay-ms is 2001" },
		{ "bad-no-delay", "samsung,reset-delay-ms is 0" },
		{ "bad-heal", "samsung,heal-period-ms is 99" },
		{ "bad-no-rw", "samsung,data-5v-tolerant needs rw-gpios" },
		{ "bad-rw-polarity", "rw-gpios must be active high" },
	};

	for (size_t i = 0; i < ARRAY_COUNT(trees); i++) {
		rig_prepare(&rig, trees[i][0], "wire 10");
		EXPECT_NE(0, rig_bind(trees[i][0]));
		EXPECT_EQ(1, kernel_said(trees[i][1]))
			TH_LOG("%s", trees[i][0]);
		EXPECT_EQ(0, sim_stat(&rig, "strobes"));
		EXPECT_EQ(0, sim_stat(&rig, "direction_changes"));
	}
}

TEST(the_comparison_fails_on_a_wrong_polarity)
{
	ASSERT_TRUE(rig_open(&rig, "sg19264a", "lines 3 1"));
	EXPECT_FALSE(shows_noise(&rig, &picture));
	rig_close(&rig);
}

TEST(a_decoded_table_never_broadcasts)
{
	/* Here the spare code selects every chip, so any use of it would show. */
	ASSERT_TRUE(rig_open(&rig, "ocm19264-2", "table 1 2 4 7"));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	fb_picture(&rig.fb, &picture);
	ASSERT_TRUE(fb_draw(&rig.fb, &picture));
	EXPECT_TRUE(glass_is_dark(&rig));
	EXPECT_TRUE(rig_close(&rig));
	EXPECT_EQ(0, sim_stat(&rig, "broadcasts"));
}

TEST(two_panels_work_at_once)
{
	static struct picture other_picture;
	struct rig other;

	ASSERT_TRUE(rig_open(&rig, "sg19264a", ""));
	ASSERT_TRUE(rig_open(&other, "second", "lines 2 1"));
	fb_picture(&rig.fb, &picture);
	fb_picture(&other.fb, &other_picture);

	for (int i = 0; i < 3; i++) {
		picture_random(&picture);
		picture_random(&other_picture);
		ASSERT_TRUE(fb_write(&rig.fb, &picture) && fb_write(&other.fb, &other_picture));
		EXPECT_TRUE(glass_becomes(&rig, &picture));
		EXPECT_TRUE(glass_becomes(&other, &other_picture));
	}

	EXPECT_TRUE(rig_close(&rig));
	EXPECT_TRUE(shows_noise(&other, &other_picture));
	EXPECT_TRUE(rig_close(&other));
}

TEST_HARNESS_MAIN
