// SPDX-License-Identifier: GPL-2.0
/* A program that draws and calls fsync without pause, on a machine with one CPU for everything. */

#include <kselftest_harness.h>
#include <sched.h>

#include "rig.h"

#define WORKER_CPUS	"/sys/devices/virtual/workqueue/cpumask"

TEST(drawing_without_pause_neither_starves_nor_logs)
{
	static uint8_t frames[2][1536];
	long long begin, flushes, turns = 0;
	struct picture picture;
	pid_t children[2];
	struct rig rig;
	cpu_set_t one;
	char cpus[64];

	/* A whole frame takes longer than this panel's period, so the worker never catches up. */
	ASSERT_TRUE(rig_open(&rig, "brisk", ""));
	fb_picture(&rig.fb, &picture);
	for (int i = 0; i < 2; i++) {
		picture_random(&picture);
		picture_pack(&picture, 1, frames[i]);
	}

	/* The worker is unbound, so it has to be put on that CPU too. */
	ASSERT_LT(0, read_file(cpus, sizeof(cpus), WORKER_CPUS));
	ASSERT_EQ(0, write_file("1", WORKER_CPUS));
	CPU_ZERO(&one);
	CPU_SET(0, &one);
	ASSERT_EQ(0, sched_setaffinity(0, sizeof(one), &one));

	flushes = fb_stat(&rig.fb, "flushes");
	begin = now_ns();
	for (int child = 0; child < 2; child++) {
		children[child] = fork();
		/* No frame comes twice, so every flush sends something and takes a turn. */
		for (int i = 0; !children[child]; i++) {
			memcpy(frames[i % 2], &(int){ 2 * i + child }, sizeof(int));
			if (pwrite(rig.fb.fd, frames[i % 2], 1536, 0) < 0 || (child && fsync(rig.fb.fd)))
				_exit(1);
		}
	}

	/* A bystander on that CPU gets a turn at least once for each flush. */
	while (fb_stat(&rig.fb, "flushes") < flushes + 20)
		for (int i = 0; i < 5; i++, turns++)
			usleep(200);
	flushes = fb_stat(&rig.fb, "flushes") - flushes;
	EXPECT_GE(turns, flushes);
	EXPECT_LE(flushes, 2 + (now_ns() - begin) / 5000000);

	for (int child = 0; child < 2; child++) {
		int status;

		kill(children[child], SIGKILL);
		ASSERT_EQ(children[child], waitpid(children[child], &status, 0));
		EXPECT_TRUE(WIFSIGNALED(status));
	}

	EXPECT_EQ(0, write_file(cpus, WORKER_CPUS));

	/* The one line is the probe's. */
	EXPECT_EQ(1, kernel_said("ks0108fb"));
	ASSERT_EQ(0, fsync(rig.fb.fd));
	ASSERT_TRUE(fb_read(&rig.fb, &picture));
	EXPECT_TRUE(glass_is(&rig, &picture));
	EXPECT_TRUE(rig_close(&rig));
}

TEST_HARNESS_MAIN
