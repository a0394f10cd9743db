// SPDX-License-Identifier: GPL-2.0
/* What a program that flipped pages leaves behind, while a bystander has the device open. */

#include <kselftest_harness.h>

#include "rig.h"

#define NODE	"sg19264a"

/* The test itself is the bystander. */
static struct rig rig;
static struct picture picture;

static bool flip_to_picture(struct fb *fb)
{
	uint8_t frame[1536];

	picture_pack(&picture, 1, frame);

	return fb_set_lines(fb, 128) && pwrite(fb->fd, frame, 1536, 1536) > 0 && !fb_pan(fb, 64);
}

static bool open_and_flip(void)
{
	struct fb fb;

	return fb_open(&fb, NODE) && flip_to_picture(&fb);
}

static bool flip_and_close(void)
{
	struct fb fb;

	return fb_open(&fb, NODE) && flip_to_picture(&fb) && !close(fb.fd);
}

static bool flip_inherited(void)
{
	return flip_to_picture(&rig.fb);
}

static bool flip_and_close_another(void)
{
	struct fb another;

	return fb_open(&another, NODE) && open_and_flip() && !close(another.fd);
}

/* A process that has done @steps, and lives on. */
static pid_t start(bool (*steps)(void))
{
	pid_t child = fork();
	int status;

	if (!child) {
		if (steps())
			raise(SIGSTOP);
		_exit(1);
	}

	return waitpid(child, &status, WUNTRACED) == child && WIFSTOPPED(status) ? child : 0;
}

static bool end(pid_t child)
{
	return child && !kill(child, SIGKILL) && waitpid(child, NULL, 0) == child;
}

/* A newcomer finds these, and the picture on the glass. */
static bool finds(unsigned int lines, unsigned int first)
{
	struct fb fb;

	return fb_open(&fb, NODE) && !fsync(fb.fd) && !close(fb.fd) &&
	       fb.var.yres_virtual == lines && fb.var.yoffset == first && glass_is(&rig, &picture);
}

FIXTURE(bystander) {
	int unused;
};

FIXTURE_SETUP(bystander)
{
	ASSERT_TRUE(rig_open(&rig, NODE, ""));
	fb_picture(&rig.fb, &picture);
	picture_random(&picture);
}

FIXTURE_TEARDOWN(bystander)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F(bystander, draws_on_the_page_in_front_once_the_program_is_killed)
{
	pid_t child = start(open_and_flip);

	EXPECT_TRUE(finds(128, 64));
	ASSERT_TRUE(end(child));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	EXPECT_TRUE(finds(64, 0));
}

TEST_F(bystander, a_program_may_close_the_device_and_live_on)
{
	pid_t child = start(flip_and_close);

	EXPECT_TRUE(finds(64, 0));
	EXPECT_TRUE(end(child));
}

TEST_F(bystander, a_program_keeps_its_page_while_it_has_a_file)
{
	pid_t child = start(flip_and_close_another);

	EXPECT_TRUE(finds(128, 64));
	ASSERT_TRUE(end(child));
	EXPECT_TRUE(finds(64, 0));
}

TEST_F(bystander, a_program_may_have_inherited_its_file)
{
	pid_t child = start(flip_inherited);

	EXPECT_TRUE(finds(128, 64));
	ASSERT_TRUE(end(child));
	EXPECT_TRUE(finds(64, 0));
}

TEST_F(bystander, of_two_programs_the_last_to_leave_counts)
{
	pid_t first = start(open_and_flip), second;

	ASSERT_EQ(0, fb_pan(&rig.fb, 0));
	second = start(open_and_flip);
	ASSERT_TRUE(end(second));
	EXPECT_TRUE(finds(128, 64));
	ASSERT_TRUE(end(first));
	EXPECT_TRUE(finds(64, 0));
}

TEST_HARNESS_MAIN
