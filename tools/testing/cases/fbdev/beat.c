// SPDX-License-Identifier: GPL-2.0
/* Each refresh period has one turn at the bus. Five periods a second, of the guest's time. */

#include <kselftest_harness.h>
#include <sys/ioctl.h>

#include "rig.h"

#define PERIOD_MS	200
#define PERIOD_NS	(PERIOD_MS * 1000000LL)

static struct rig rig;
static struct picture picture;

/* The number of the period that begins. */
static long long beat(void)
{
	return ioctl(rig.fb.fd, FBIO_WAITFORVSYNC, NULL) ? -1 : now_ns() / PERIOD_NS;
}

/* The number of the period in which one more pixel reaches the glass. */
static long long change(void)
{
	static int x;

	PIXEL(&picture, x++ % 192, 0) ^= 1;
	if (!fb_draw(&rig.fb, &picture) || !glass_is(&rig, &picture))
		return -1;

	return sim_stat(&rig, "last_strobe_ns") / PERIOD_NS;
}

/* By the manual's recipe, with up to @most_ms of other work. Returns the frames that were sent. */
static long long flip(int frames, int most_ms)
{
	long long written = fb_stat(&rig.fb, "bytes_written");
	uint8_t *map = fb_map(&rig.fb);

	for (int i = 1; i <= frames; i++) {
		map[i % 2 * 1536 + 1535] = i % 2;
		if (most_ms)
			sleep_ms(random_below(most_ms + 1));
		if (fb_pan(&rig.fb, i % 2 * 64) || beat() < 0)
			return -1;
	}
	fsync(rig.fb.fd);

	return fb_stat(&rig.fb, "bytes_written") - written;
}

FIXTURE(turns) {
	long long first;
};

FIXTURE_SETUP(turns)
{
	ASSERT_TRUE(rig_open(&rig, "rate5", ""));
	ASSERT_TRUE(fb_set_lines(&rig.fb, 128));
	ASSERT_EQ(0, fsync(rig.fb.fd));
	fb_picture(&rig.fb, &picture);
	self->first = beat();
}

FIXTURE_TEARDOWN(turns)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F(turns, a_period_has_one_and_the_next_comes_with_the_beat)
{
	sleep_ms(PERIOD_MS * 3 / 4);
	for (int i = 0; i < 4; i++) {
		EXPECT_EQ(self->first + i, change());
		EXPECT_EQ(!!i, sim_stat(&rig, "last_strobe_ns") % PERIOD_NS < PERIOD_NS / 4);
	}
}

TEST_F(turns, an_update_that_sends_nothing_takes_none)
{
	long long flushes = fb_stat(&rig.fb, "flushes");

	ASSERT_TRUE(fb_draw(&rig.fb, &picture));
	for (int i = 0; i < 2; i++)
		ASSERT_EQ(0, fb_set(&rig.fb, "invert", "0"));
	EXPECT_EQ(flushes + 3, fb_stat(&rig.fb, "flushes"));
	EXPECT_EQ(self->first, change());
}

TEST_F(turns, fsync_paces_a_loop_that_changes_nothing_too)
{
	for (int i = 0; i < 5; i++) {
		ASSERT_TRUE(fb_draw(&rig.fb, &picture));
		EXPECT_EQ(self->first + i, now_ns() / PERIOD_NS);
	}
}

TEST_F(turns, flipping_loses_no_frame_whatever_the_drawing_takes)
{
	EXPECT_EQ(40, flip(40, PERIOD_MS - 10));
}

/* Each frame then waits for the beat at which the program wakes with the next. */
TEST_F(turns, nor_once_something_else_has_taken_one)
{
	ASSERT_EQ(self->first, change());
	ASSERT_EQ(24, pwrite(rig.fb.fd, (uint8_t[24]){ 1 }, 24, 1536));
	ASSERT_EQ(24, pwrite(rig.fb.fd, (uint8_t[24]){ 1 }, 24, 0));
	EXPECT_EQ(20, flip(20, 0));
}

TEST_F(turns, waiting_for_one_is_no_load)
{
	int samples = 0;

	for (int i = 0; i < 50; i++) {
		ASSERT_EQ(1, pwrite(rig.fb.fd, &i, 1, 0));
		sleep_ms(20);
		samples += uninterruptible_tasks() > 0;
	}
	EXPECT_LE(samples, 5);
}

TEST_HARNESS_MAIN
