// SPDX-License-Identifier: GPL-2.0
/* Flips, their events and the vblank counter. This needs the guest's counted clock. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/ioctl.h>

#include "kms.h"
#include "rig.h"

#define TRACING		"/sys/kernel/tracing/"
#define SECOND_NS	1000000000LL
/* Events carry microseconds, and a period is rounded to nanoseconds. */
#define GRAIN_NS	1100

static struct rig rig;
static struct card card;
static struct buffer buffers[2];
static struct picture pictures[2];

static bool start(const char *node)
{
	if (!rig_open(&rig, node, "") || !card_open(&card, node))
		return false;

	for (int i = 0; i < 2; i++) {
		if (buffer_create(&card, &buffers[i], DRM_FORMAT_XRGB8888))
			return false;
		buffer_noise(&buffers[i], &pictures[i]);
	}

	return !card_show(&card, &buffers[1]);
}

static long long period_ns(void)
{
	return SECOND_NS / card.mode.vrefresh;
}

/* Flip as fast as it goes, checking each event. Returns the periods from the first to the last. */
static int flip(struct __test_metadata *_metadata, int count)
{
	struct drm_event_vblank first = {}, event = {};

	for (int i = 0; i <= count; i++) {
		long long asked = now_ns(), passed;

		ASSERT_EQ(0, card_flip(&card, &buffers[i % 2], &event));
		EXPECT_LE(event_ns(&event), now_ns());
		EXPECT_GT(event_ns(&event), asked);
		EXPECT_EQ((uint32_t)DRM_EVENT_FLIP_COMPLETE, event.base.type);
		EXPECT_EQ(card.crtc, event.crtc_id);
		ASSERT_TRUE(glass_is(&rig, &pictures[i % 2]));

		if (!i)
			first = event;
		passed = (event.sequence - first.sequence) * period_ns();
		EXPECT_LE(llabs(event_ns(&event) - event_ns(&first) - passed), GRAIN_NS);
	}

	return event.sequence - first.sequence;
}

FIXTURE(flips) {
};

FIXTURE_SETUP(flips)
{
}

FIXTURE_TEARDOWN(flips)
{
	rig_prepare(&rig, "sg19264a", "");
}

TEST_F(flips, each_period_takes_one_whole_frame)
{
	long long flushes;

	ASSERT_TRUE(start("sg19264a"));
	flushes = fb_stat(&rig.fb, "flushes");
	EXPECT_EQ(30, flip(_metadata, 30));
	EXPECT_EQ(31, fb_stat(&rig.fb, "flushes") - flushes);
}

TEST_F(flips, a_low_rate_paces_them)
{
	ASSERT_TRUE(start("rate5"));
	EXPECT_EQ(3, flip(_metadata, 3));
}

TEST_F(flips, a_bus_slower_than_the_rate_delays_them)
{
	ASSERT_TRUE(start("brisk"));
	EXPECT_GE(flip(_metadata, 4), 8);
}

TEST_F(flips, a_pending_one_refuses_the_next_and_ignores_drawing)
{
	struct drm_event_vblank event;

	ASSERT_TRUE(start("rate5"));
	ASSERT_EQ(0, drmModePageFlip(card.fd, card.crtc, buffers[0].id, DRM_MODE_PAGE_FLIP_EVENT,
				     NULL));
	EXPECT_EQ(-EBUSY, card_flip(&card, &buffers[1], &event));
	sleep_ms(2);
	memset(buffers[0].map, 0xff, buffers[0].size);
	ASSERT_EQ(0, card_event(&card, &event));
	EXPECT_TRUE(glass_is(&rig, &pictures[0]));
}

TEST_F(flips, a_late_frame_that_changes_nothing_does_not_delay_the_next)
{
	struct drm_event_vblank first, event;

	ASSERT_TRUE(start("sg19264a"));
	ASSERT_EQ(0, card_flip(&card, &buffers[0], &first));
	for (int i = 1; i <= 8; i++) {
		sleep_ms(i % 2 ? 27 : 1);
		ASSERT_EQ(0, card_flip(&card, &buffers[i / 2 % 2], &event));
	}
	EXPECT_EQ(8U, event.sequence - first.sequence);
}

/*
 * Another program keeps the panel reading its frame. The client's two frames differ in their
 * first pixel and their last, so a flush of one byte is a mixture of them.
 */
TEST_F(flips, no_frame_is_torn_while_the_panel_reads_the_last)
{
	static char trace[1 << 20];
	struct drm_event_vblank event;
	pid_t reader;

	ASSERT_TRUE(start("sg19264a"));
	pictures[0] = pictures[1];
	PIXEL(&pictures[0], 0, 0) ^= 1;
	PIXEL(&pictures[0], 191, 63) ^= 1;
	buffer_draw(&buffers[0], &pictures[0], 0, 0);

	close(open(TRACING "trace", O_WRONLY | O_TRUNC));
	ASSERT_EQ(0, write_file("1", TRACING "events/ks0108fb/enable"));
	reader = fork();
	if (!reader)
		for (;;)
			fb_set(&rig.fb, "invert", "0");
	for (int i = 0; i < 60; i++) {
		usleep(random_below(1500));
		EXPECT_EQ(0, card_flip(&card, &buffers[i % 2], &event));
	}
	kill(reader, SIGKILL);
	waitpid(reader, NULL, 0);
	ASSERT_EQ(0, write_file("0", TRACING "events/ks0108fb/enable"));

	read_file(trace, sizeof(trace), TRACING "trace");
	EXPECT_NE(NULL, strstr(trace, " bytes=0 "));
	EXPECT_NE(NULL, strstr(trace, " bytes=2 "));
	EXPECT_EQ(NULL, strstr(trace, " bytes=1 "));
}

TEST_F(flips, waiting_for_one_is_no_load)
{
	struct drm_event_vblank event;
	int samples = 0;

	ASSERT_TRUE(start("rate5"));
	for (int i = 0; i < 6; i++) {
		ASSERT_EQ(0, drmModePageFlip(card.fd, card.crtc, buffers[i % 2].id,
					     DRM_MODE_PAGE_FLIP_EVENT, NULL));
		sleep_ms(100);
		samples += uninterruptible_tasks() > 0;
		ASSERT_EQ(0, card_event(&card, &event));
	}
	EXPECT_LE(samples, 1);
}

TEST_F(flips, vblanks_are_counted_with_the_timer_at_rest)
{
	static char timers[1 << 16];
	uint64_t counts[2], stamps[2];
	uint32_t crtc = 0;

	ASSERT_TRUE(start("sg19264a"));
	ASSERT_EQ(0, drmCrtcGetSequence(card.fd, card.crtc, &counts[0], &stamps[0]));
	sleep_ms(1000);
	ASSERT_GT(read_file(timers, sizeof(timers), "/proc/timer_list"), 0);
	EXPECT_EQ(NULL, strstr(timers, "ks0108drm"));

	/* The frame buffer's vertical sync is the same one. */
	ASSERT_EQ(0, ioctl(rig.fb.fd, FBIO_WAITFORVSYNC, &crtc));
	ASSERT_EQ(0, drmCrtcGetSequence(card.fd, card.crtc, &counts[1], &stamps[1]));
	EXPECT_LT(now_ns() - (long long)stamps[1], period_ns() / 4);
	EXPECT_GE(counts[1] - counts[0], 30U);
	EXPECT_LE(llabs((long long)(stamps[1] - stamps[0] - (counts[1] - counts[0]) * period_ns())),
		  GRAIN_NS);

	ASSERT_EQ(0, drmCrtcQueueSequence(card.fd, card.crtc, 0, counts[1] + 3, NULL, 0));
	read_file(timers, sizeof(timers), "/proc/timer_list");
	EXPECT_NE(NULL, strstr(timers, "ks0108drm"));
	ASSERT_GT(read(card.fd, timers, sizeof(timers)), 0);
	EXPECT_EQ(3, (now_ns() - (long long)stamps[1]) / period_ns());
}

TEST_HARNESS_MAIN
