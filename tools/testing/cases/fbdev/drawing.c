// SPDX-License-Identifier: GPL-2.0
/* Each of the console's ways to draw, alone, so that no other can cover for it. */

#include <kselftest_harness.h>

#include "rig.h"

static struct rig rig;
static struct picture picture;

static bool follows(void)
{
	return !fsync(rig.fb.fd) && glass_is(&rig, &picture);
}

FIXTURE(alone) {
	int unused;
};

FIXTURE_SETUP(alone)
{
	ASSERT_TRUE(rig_open(&rig, "fast3", ""));
	ASSERT_TRUE(shows_noise(&rig, &picture));
}

FIXTURE_TEARDOWN(alone)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F(alone, fillrect)
{
	ASSERT_EQ(0, poke(&rig.fb, "fill", "160 56 32 8 1"));
	picture_fill(&picture, 160, 56, 32, 8, true);
	EXPECT_TRUE(follows());
}

TEST_F(alone, copyarea)
{
	/* To 128,48 a block of 64x16, from 0,0. */
	ASSERT_EQ(0, poke(&rig.fb, "copy", "128 48 64 16 0 0"));
	for (int y = 0; y < 16; y++)
		memcpy(&PIXEL(&picture, 128, 48 + y), &PIXEL(&picture, 0, y), 64);
	EXPECT_TRUE(follows());
}

TEST_F(alone, what_strays_outside_the_frame_is_dropped)
{
	ASSERT_EQ(0, poke(&rig.fb, "fill", "160 0 33 8 1"));
	ASSERT_EQ(0, poke(&rig.fb, "fill", "0 60 8 5 1"));
	ASSERT_EQ(0, poke(&rig.fb, "copy", "0 0 64 16 129 0"));
	ASSERT_EQ(0, poke(&rig.fb, "copy", "0 49 64 16 0 0"));
	ASSERT_EQ(0, fb_set(&rig.fb, "refresh", "1"));
	EXPECT_TRUE(follows());
}

TEST_F(alone, the_console_erases_a_line)
{
	int tty = console_open(&rig.fb);

	ASSERT_TRUE(console_set_font(tty, 8, 8));
	dprintf(tty, "some text");
	ASSERT_EQ(0, fsync(rig.fb.fd));
	dprintf(tty, "\033[2K");
	fb_picture(&rig.fb, &picture);
	EXPECT_TRUE(follows());
}

TEST_HARNESS_MAIN
