// SPDX-License-Identifier: GPL-2.0
/* FBIO_WAITFORVSYNC, at five periods a second of the guest's time. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/ioctl.h>

#include "rig.h"

static struct rig rig;

#define TRACING		"/sys/kernel/tracing/"
#define PERIOD_NS	200000000

static int vsync(void)
{
	return ioctl(rig.fb.fd, FBIO_WAITFORVSYNC, &(uint32_t){ 0 }) ? -errno : 0;
}

/* The period's number, after a wait. */
static long long beat(void)
{
	return vsync() ? -1 : now_ns() / PERIOD_NS;
}

/* A child that waits once, and exits with the errno. */
static pid_t start_waiter(void)
{
	pid_t child;

	vsync();
	child = fork();
	if (!child)
		_exit(-vsync());
	sleep_ms(10);

	return child;
}

static int errno_of(pid_t child)
{
	int status;

	return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void on_signal(int signal)
{
	(void)signal;
}

FIXTURE(paced) {
	int unused;
};

FIXTURE_SETUP(paced)
{
	ASSERT_TRUE(rig_open(&rig, "rate5", ""));
}

FIXTURE_TEARDOWN(paced)
{
	fb_close(&rig.fb);
	rig_unbind("rate5");
	EXPECT_TRUE(rules_kept(&rig));
}

TEST_F(paced, once_a_period_whether_idle_drawing_or_blanked)
{
	long long first = beat(), flushes = fb_stat(&rig.fb, "flushes");
	struct picture picture;

	fb_picture(&rig.fb, &picture);
	for (int i = 1; i <= 12; i++) {
		if (i == 5)
			EXPECT_EQ(flushes, fb_stat(&rig.fb, "flushes"));
		PIXEL(&picture, i, 0) = 1;
		if (i >= 5)
			ASSERT_TRUE(fb_write(&rig.fb, &picture));
		if (i == 9)
			ASSERT_EQ(0, ioctl(rig.fb.fd, FBIOBLANK, FB_BLANK_NORMAL));
		sleep_ms(random_below(150));
		EXPECT_EQ(first + i, beat());
	}
	EXPECT_EQ(0, ioctl(rig.fb.fd, FBIO_WAITFORVSYNC, NULL));
}

TEST_F(paced, a_waiter_holds_up_nobody)
{
	pid_t child = start_waiter();
	int tty = console_open(&rig.fb);

	EXPECT_GT(dprintf(tty, "text\n"), 0);
	EXPECT_TRUE(fb_set_depth(&rig.fb, 16));
	EXPECT_EQ(0, waitpid(child, NULL, WNOHANG));
	EXPECT_EQ(0, vsync());
	EXPECT_EQ(0, errno_of(child));
}

TEST_F(paced, a_signal_ends_the_wait)
{
	pid_t child;

	sigaction(SIGUSR1, &(struct sigaction){ .sa_handler = on_signal }, NULL);
	child = start_waiter();
	kill(child, SIGUSR1);
	EXPECT_EQ(EINTR, errno_of(child));
}

TEST_F(paced, an_unbind_ends_the_wait)
{
	pid_t child = start_waiter();

	ASSERT_EQ(0, rig_unbind("rate5"));
	EXPECT_EQ(ENODEV, errno_of(child));
	EXPECT_EQ(-ENODEV, vsync());
}

TEST_F(paced, an_idle_panel_runs_no_timer_and_no_work)
{
	static char trace[1 << 20];

	ASSERT_EQ(0, vsync());
	ASSERT_EQ(0, fsync(rig.fb.fd));
	sleep_ms(500);
	for (int drawing = 0; drawing < 2; drawing++) {
		close(open(TRACING "trace", O_WRONLY | O_TRUNC));
		ASSERT_EQ(0, write_file("1", TRACING "events/timer/hrtimer_expire_entry/enable"));
		ASSERT_EQ(0, write_file("1", TRACING "events/workqueue/workqueue_execute_start/enable"));
		if (drawing)
			ASSERT_EQ(1, pwrite(rig.fb.fd, "x", 1, 0));
		sleep_ms(1000);
		ASSERT_EQ(0, write_file("0", TRACING "events/timer/enable"));
		ASSERT_EQ(0, write_file("0", TRACING "events/workqueue/enable"));
		read_file(trace, sizeof(trace), TRACING "trace");
		EXPECT_EQ(drawing, !!strstr(trace, "ks0108"));
	}
	close(open(TRACING "trace", O_WRONLY | O_TRUNC));
}

TEST_HARNESS_MAIN
