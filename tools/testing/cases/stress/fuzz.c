// SPDX-License-Identifier: GPL-2.0
/*
 * A seeded walk over the ioctls, offsets, lengths and sysfs values. A copy of
 * the frame and of the settings says what each call should have done.
 */

#include <kselftest_harness.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "rig.h"

#define EXPECTING	struct __test_metadata *_metadata

static struct rig rig;
static uint8_t frame[PICTURE_MAX_BYTES], buffer[PICTURE_MAX_BYTES + 4096];
static long long frame_size = 1536;
static unsigned int depth = 1;

/* Mostly near something that matters. */
static long long extreme(void)
{
	const long long near[] = {
		0, 1, 8, 16, 32, 64, 192, 256, 1536, frame_size, 49152, 1LL << 16, 1LL << 31,
		1LL << 32, (1LL << 32) + 1536, 1LL << 62, INT64_MAX - 2,
	};

	if (!random_below(4))
		return random_below(random_below(2) ? frame_size : ~0U);

	return near[random_below(ARRAY_COUNT(near))] + (int)random_below(5) - 2;
}

static void scramble(void *words, size_t size)
{
	for (int n = random_below(4); n >= 0; n--)
		((uint32_t *)words)[random_below(size / 4)] = extreme();
}

static void read_or_write(EXPECTING)
{
	long long at = extreme(), count = (unsigned long long)extreme() % sizeof(buffer);
	long long room = at < 0 || at > frame_size ? 0 : frame_size - at;
	long long fits = count < room ? count : room;
	ssize_t got;

	if (random_below(2)) {
		got = pread(rig.fb.fd, buffer, count, at);
		ASSERT_TRUE(got == fits || (got < 0 && !room));
		ASSERT_EQ(0, fits ? memcmp(buffer, frame + at, fits) : 0);
	} else {
		memset(buffer, random_below(2) ? 0xff : 0, count);
		got = pwrite(rig.fb.fd, buffer, count, at);
		ASSERT_TRUE(got == fits || (got < 0 && !fits));
		if (fits)
			memcpy(frame + at, buffer, fits);
	}
}

static void put_mode(EXPECTING)
{
	struct fb_var_screeninfo var, now;

	ASSERT_EQ(0, ioctl(rig.fb.fd, FBIOGET_VSCREENINFO, &var));
	var.activate = FB_ACTIVATE_NOW;
	if (!random_below(4))
		var.bits_per_pixel = random_below(34);
	if (random_below(2))
		var.yres_virtual = random_below(2) ? 128 : extreme();
	var.yoffset = random_below(2) ? random_below(65) : extreme();
	scramble(&var, sizeof(var));
	if (!random_below(8))
		var.activate = FB_ACTIVATE_TEST;
	ioctl(rig.fb.fd, random_below(2) ? FBIOPUT_VSCREENINFO : FBIOPAN_DISPLAY, &var);

	ASSERT_EQ(0, ioctl(rig.fb.fd, FBIOGET_VSCREENINFO, &now));
	ASSERT_EQ(0, ioctl(rig.fb.fd, FBIOGET_FSCREENINFO, &rig.fb.fix));
	ASSERT_TRUE(now.xres == 192 && now.xres_virtual == 192 && !now.xoffset);
	ASSERT_TRUE(now.yres == 64 && now.yoffset + 64 <= now.yres_virtual);
	ASSERT_TRUE(now.bits_per_pixel == 1 || now.bits_per_pixel == 8 ||
		    now.bits_per_pixel == 16 || now.bits_per_pixel == 32);
	ASSERT_EQ(24 * now.bits_per_pixel, rig.fb.fix.line_length);

	if (now.bits_per_pixel != depth)
		memset(frame, 0, sizeof(frame));
	depth = now.bits_per_pixel;
	frame_size = 24LL * depth * now.yres_virtual;
	ASSERT_LE(frame_size, rig.fb.fix.smem_len);
}

static void other_ioctl(EXPECTING)
{
	static uint16_t colours[1 << 16];
	struct fb_cmap cmap = { extreme(), extreme() & 0x3ff, colours, colours, colours, NULL };
	unsigned long request = 0x4600 + random_below(0x30);
	long long level = random_below(2) ? extreme() : random_below(5);
	int ret;

	/* Every request but this one takes a pointer, and this pointer is bad. */
	if (request != FBIOBLANK)
		ASSERT_EQ(-1, ioctl(rig.fb.fd, request, (void *)8));
	colours[random_below(256)] = extreme();
	ioctl(rig.fb.fd, random_below(2) ? FBIOPUTCMAP : FBIOGETCMAP, &cmap);
	if (!random_below(8))
		ASSERT_EQ(0, ioctl(rig.fb.fd, FBIO_WAITFORVSYNC, (unsigned long)extreme()));

	if (random_below(8))
		return;
	ret = ioctl(rig.fb.fd, FBIOBLANK, (unsigned long)level);
	ASSERT_EQ((unsigned long)level <= FB_BLANK_POWERDOWN ? 0 : -1, ret);
}

static void map_somewhere(EXPECTING)
{
	long long page = getpagesize(), at = extreme() / page * page;
	size_t length = extreme();
	uint8_t *map = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_SHARED, rig.fb.fd, at);

	if (map == MAP_FAILED)
		return;
	if (at >= 0 && at < frame_size) {
		ASSERT_EQ(frame[at], map[0]);
		map[0] = ~frame[at];
		frame[at] = map[0];
	}
	ASSERT_EQ(0, munmap(map, length));
}

static void write_sysfs(EXPECTING)
{
	static const char * const names[] = {
		"invert", "dither", "heal_period_ms", "refresh", "verify", "rotation",
		"busy_time_ns", "ram_errors", "last_error", "front_end",
	};
	static const char * const words[] = { "ordered", "threshold\n", "\n", " 1", "0x64", "%n%s" };
	const char *name = names[random_below(ARRAY_COUNT(names))];
	long long number = extreme(), before = fb_get(&rig.fb, "heal_period_ms");
	bool is_number = random_below(3), period = !strcmp(name, "heal_period_ms");
	bool valid = is_number && (!number || (number >= 100 && number <= 3600000));
	char text[32];
	int ret;

	if (is_number)
		snprintf(text, sizeof(text), "%lld\n", number);
	else
		snprintf(text, sizeof(text), "%s", words[random_below(ARRAY_COUNT(words))]);

	ret = fb_set(&rig.fb, name, text);
	ASSERT_TRUE(!ret || ret == -EINVAL || ret == -ERANGE || ret == -EACCES);
	if (period)
		ASSERT_EQ(valid, !ret);
	ASSERT_EQ(period && valid ? number : before, fb_get(&rig.fb, "heal_period_ms"));
}

FIXTURE(walk) {
	int steps;
};

FIXTURE_SETUP(walk)
{
	self->steps = 25 * rig_setting("ROUNDS", 20);
	random_seed(rig_setting("SEED", 1));
	ASSERT_TRUE(rig_open(&rig, "everything", "tolerant; supply 5000000"));
}

FIXTURE_TEARDOWN(walk)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F_TIMEOUT(walk, each_call_is_right_or_refused, 100000)
{
	static void (* const moves[])(EXPECTING) = {
		read_or_write, read_or_write, put_mode, other_ioctl, map_somewhere, write_sysfs,
	};
	struct picture picture;

	for (int step = 0; step < self->steps; step++)
		moves[random_below(ARRAY_COUNT(moves))](_metadata);
	printf("# %d steps\n", self->steps);

	ASSERT_EQ(frame_size, pread(rig.fb.fd, buffer, sizeof(buffer), 0));
	EXPECT_EQ(0, memcmp(buffer, frame, frame_size));
	ASSERT_EQ(0, ioctl(rig.fb.fd, FBIOGET_VSCREENINFO, &rig.fb.var));
	ASSERT_TRUE(fb_set_depth(&rig.fb, depth == 32 ? 1 : 32));
	rig.fb.var.yres_virtual = 64;
	ASSERT_TRUE(fb_set_depth(&rig.fb, rig.fb.var.bits_per_pixel));
	ASSERT_EQ(0, ioctl(rig.fb.fd, FBIOBLANK, FB_BLANK_UNBLANK));
	ASSERT_EQ(0, fb_set(&rig.fb, "invert", "0"));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	EXPECT_EQ(0, fb_get(&rig.fb, "ram_errors"));
}

TEST_HARNESS_MAIN
