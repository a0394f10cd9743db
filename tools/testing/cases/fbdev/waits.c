// SPDX-License-Identifier: GPL-2.0
/* What must wait for the bus, and what must not. The bus is held by reading a stuck chip. */

#include <kselftest_harness.h>
#include <sys/ioctl.h>

#include "rig.h"

static struct rig rig;
static struct picture picture;
static uint8_t *map;
static int tty;

FIXTURE(bus_held) {
	pid_t holder;
};

/* For half a second of the guest's time, with an update queued behind it. */
FIXTURE_SETUP(bus_held)
{
	ASSERT_TRUE(rig_open(&rig, "readable-timed", "tolerant"));
	map = fb_map(&rig.fb);
	tty = console_open(&rig.fb);
	ASSERT_EQ(0, fsync(rig.fb.fd));
	fb_picture(&rig.fb, &picture);

	sim_do(&rig, "clear; stuck-busy 1");
	self->holder = fork();
	if (!self->holder)
		_exit(fb_set(&rig.fb, "verify", "1") != -ETIMEDOUT);
	while (!sim_stat(&rig, "reads"))
		sleep_ms(1);
	map[0] = 0;
	sleep_ms(100);
}

FIXTURE_TEARDOWN(bus_held)
{
	waitpid(self->holder, NULL, 0);
	fb_close(&rig.fb);
	EXPECT_EQ(0, rig_unbind("readable-timed"));
}

static bool still_held(void)
{
	return !kernel_said("does not answer");
}

TEST_F(bus_held, a_store_and_a_write_do_not_wait)
{
	map[0] = 1;
	EXPECT_TRUE(fb_write(&rig.fb, &picture));
	EXPECT_TRUE(still_held());
}

TEST_F(bus_held, no_call_under_the_console_lock_waits)
{
	EXPECT_EQ(0, ioctl(rig.fb.fd, FBIOBLANK, FB_BLANK_POWERDOWN));
	EXPECT_EQ(0, ioctl(rig.fb.fd, FBIOBLANK, FB_BLANK_UNBLANK));
	EXPECT_TRUE(fb_set_depth(&rig.fb, 16));
	EXPECT_TRUE(fb_set_lines(&rig.fb, 128));
	EXPECT_EQ(0, fb_pan(&rig.fb, 64));
	EXPECT_GT(dprintf(tty, "text\n"), 0);
	EXPECT_TRUE(still_held());
}

TEST_F(bus_held, fsync_waits)
{
	EXPECT_TRUE(still_held());
	EXPECT_EQ(0, fsync(rig.fb.fd));
	EXPECT_FALSE(still_held());
}

TEST(the_bus_is_driven_from_an_unbound_worker)
{
	static char trace[1 << 16];
	const char *flush;

	ASSERT_TRUE(rig_open(&rig, "fast3", ""));
	ASSERT_EQ(0, write_file("1", "/sys/kernel/tracing/events/ks0108fb/enable"));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	ASSERT_EQ(0, write_file("0", "/sys/kernel/tracing/events/ks0108fb/enable"));

	/* The last line is that flush, and starts with the task's name. */
	trace[read_file(trace, sizeof(trace), "/sys/kernel/tracing/trace") - 1] = '\0';
	flush = strrchr(trace, '\n');
	ASSERT_NE(NULL, flush);
	EXPECT_TRUE(strstr(flush, "kworker/u") && strstr(flush, "ks0108fb_flush"))
		TH_LOG("%s", flush);
	EXPECT_TRUE(rig_close(&rig));
}

TEST_HARNESS_MAIN
