// SPDX-License-Identifier: GPL-2.0
/* A program's palette at 8 bpp, and the console's colours beside it. */

#include <kselftest_harness.h>
#include <sys/ioctl.h>

#include "rig.h"

static struct rig rig;
static uint16_t red[256], green[256], blue[256];

static bool cmap_call(unsigned long request, unsigned int start, unsigned int count)
{
	struct fb_cmap cmap = { start, count, red + start, green + start, blue + start, NULL };

	return !ioctl(rig.fb.fd, request, &cmap);
}

static void set_entry(int index, uint16_t r, uint16_t g, uint16_t b)
{
	red[index] = r;
	green[index] = g;
	blue[index] = b;
}

static int lit_now(void)
{
	struct picture glass;

	if (fsync(rig.fb.fd))
		return -1;
	sim_glass(&rig, &glass);

	return picture_count_lit(&glass);
}

/* How many pixels are lit when each has this value. */
static int lit_by(uint8_t value)
{
	static uint8_t frame[192 * 64];

	memset(frame, value, sizeof(frame));

	return pwrite(rig.fb.fd, frame, sizeof(frame), 0) < 0 ? -1 : lit_now();
}

FIXTURE(eight_bits) {
	int unused;
};

FIXTURE_SETUP(eight_bits)
{
	ASSERT_TRUE(rig_open(&rig, "fast3", ""));
	ASSERT_TRUE(fb_set_depth(&rig.fb, 8));
}

FIXTURE_TEARDOWN(eight_bits)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F(eight_bits, each_entry_counts_and_a_change_shows_by_itself)
{
	set_entry(1, 0xffff, 0xffff, 0xffff);
	ASSERT_TRUE(cmap_call(FBIOPUTCMAP, 0, 256));
	EXPECT_EQ(192 * 64, lit_by(1));
	EXPECT_EQ(0, lit_by(255));

	/* Green is a luma of 149, which is 38 of the 64 steps; blue is 28, and 3 steps. */
	set_entry(255, 0, 0xffff, 0);
	ASSERT_TRUE(cmap_call(FBIOPUTCMAP, 255, 1));
	EXPECT_EQ(192 * 38, lit_now());
	set_entry(255, 0, 0, 0xffff);
	ASSERT_TRUE(cmap_call(FBIOPUTCMAP, 255, 1));
	EXPECT_EQ(192 * 3, lit_now());

	rig.fb.var.activate = FB_ACTIVATE_FORCE;
	ASSERT_TRUE(fb_set_depth(&rig.fb, 8));
	EXPECT_EQ(192 * 64, lit_by(1));

	/* A change of depth brings the greys back. */
	ASSERT_TRUE(fb_set_depth(&rig.fb, 16) && fb_set_depth(&rig.fb, 8));
	EXPECT_EQ(0, lit_by(1));
	EXPECT_EQ(192 * 64, lit_by(255));
}

TEST_F(eight_bits, the_console_leaves_the_greys_and_sixteen_entries_are_a_palette)
{
	int tty = console_open(&rig.fb);

	ASSERT_TRUE(fb_set_depth(&rig.fb, 8));
	dprintf(tty, "\033]P1ffffff");
	EXPECT_EQ(0, lit_by(1));
	EXPECT_EQ(0, lit_by(15));

	/* So a program that saves the palette and restores it leaves greys. */
	ASSERT_TRUE(cmap_call(FBIOGETCMAP, 0, 256));
	for (int i = 0; i < 256; i++)
		ASSERT_TRUE(red[i] == i * 0x101 && green[i] == red[i] && blue[i] == red[i]);

	set_entry(15, 0xffff, 0xffff, 0xffff);
	ASSERT_TRUE(cmap_call(FBIOPUTCMAP, 0, 16));
	EXPECT_EQ(192 * 64, lit_by(15));
	dprintf(tty, "\033]R");
	EXPECT_EQ(192 * 64, lit_by(15));
}

TEST_F(eight_bits, the_console_is_legible_in_a_program_s_palette)
{
	struct picture wanted;
	int tty = console_open(&rig.fb);

	ASSERT_TRUE(fb_set_depth(&rig.fb, 8));
	ASSERT_TRUE(console_set_font(tty, 8, 8));
	for (int i = 0; i < 256; i++)
		set_entry(i, 0x8000, 0x8000, 0x8000);
	set_entry(40, 0, 0, 0);
	set_entry(90, 0xffff, 0xffff, 0xffff);
	ASSERT_TRUE(cmap_call(FBIOPUTCMAP, 0, 256));

	for (int grey = 1; grey >= 0; grey--) {
		rig.fb.var.grayscale = grey;
		ASSERT_TRUE(fb_set_depth(&rig.fb, 8));
		dprintf(tty, "\033[2J\033[Htext");
		fb_picture(&rig.fb, &wanted);
		console_expect(&wanted, 0, 0, "text", false);
		ASSERT_EQ(0, fsync(rig.fb.fd));
		EXPECT_TRUE(glass_is(&rig, &wanted));
	}
}

TEST_F(eight_bits, a_mode_that_asks_for_a_palette_says_that_it_has_one)
{
	static const int others[] = { 1, 16, 32 };

	for (size_t i = 0; i < ARRAY_COUNT(others); i++) {
		ASSERT_TRUE(fb_set_depth(&rig.fb, others[i]) && fb_set_depth(&rig.fb, 8));
		EXPECT_EQ(FB_VISUAL_TRUECOLOR, (int)rig.fb.fix.visual);
	}

	/* As SDL asks, and then as it was answered. */
	rig.fb.var.red.length = 0;
	for (int i = 0; i < 2; i++) {
		rig.fb.var.activate = FB_ACTIVATE_FORCE;
		ASSERT_TRUE(fb_set_depth(&rig.fb, 8));
		EXPECT_EQ(FB_VISUAL_PSEUDOCOLOR, (int)rig.fb.fix.visual);
		EXPECT_EQ(0U, rig.fb.var.grayscale);
	}
	EXPECT_EQ(0, lit_by(1));
	EXPECT_EQ(192 * 64, lit_by(255));
}

TEST_HARNESS_MAIN
