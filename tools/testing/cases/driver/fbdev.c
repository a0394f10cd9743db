// SPDX-License-Identifier: GPL-2.0
/* The fbdev interface of the first panel. This needs no model, so it runs on a real Pi too. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <linux/kd.h>
#include <sys/ioctl.h>

#include "fb.h"

FIXTURE(panel) {
	struct fb fb;
	int tty, depth;
};

FIXTURE_VARIANT(panel) {
	int depth;
	unsigned int visual, red, green, blue, green_length;
};

FIXTURE_VARIANT_ADD(panel, mono) { 1, FB_VISUAL_MONO10, 0, 0, 0, 1 };
FIXTURE_VARIANT_ADD(panel, grey) { 8, FB_VISUAL_TRUECOLOR, 0, 0, 0, 8 };
FIXTURE_VARIANT_ADD(panel, rgb565) { 16, FB_VISUAL_TRUECOLOR, 11, 5, 0, 6 };
FIXTURE_VARIANT_ADD(panel, xrgb8888) { 32, FB_VISUAL_TRUECOLOR, 16, 8, 0, 8 };

FIXTURE_SETUP(panel)
{
	ASSERT_TRUE(fb_open(&self->fb, NULL))
		TH_LOG("no ks0108fb frame buffer can be opened");
	self->depth = self->fb.var.bits_per_pixel;
	ASSERT_TRUE(fb_set_depth(&self->fb, variant->depth));

	/* Keep the console from drawing, if it is on this panel. */
	self->tty = open("/dev/tty0", O_RDWR | O_NOCTTY);
	ioctl(self->tty, KDSETMODE, KD_GRAPHICS);
}

FIXTURE_TEARDOWN(panel)
{
	ioctl(self->tty, KDSETMODE, KD_TEXT);
	EXPECT_TRUE(fb_set_depth(&self->fb, self->depth));
}

TEST_F(panel, describes_its_pixels)
{
	const struct fb_var_screeninfo *var = &self->fb.var;

	EXPECT_EQ(variant->visual, self->fb.fix.visual);
	EXPECT_EQ(var->xres * variant->depth / 8, self->fb.fix.line_length);
	EXPECT_GE(self->fb.fix.smem_len, fb_frame_size(&self->fb));
	EXPECT_EQ(variant->red, var->red.offset);
	EXPECT_EQ(variant->green, var->green.offset);
	EXPECT_EQ(variant->blue, var->blue.offset);
	EXPECT_EQ(variant->green_length, var->green.length);
	EXPECT_EQ(variant->depth == 8, (int)var->grayscale);
}

TEST_F(panel, read_and_write_span_exactly_the_frame)
{
	static uint8_t out[PICTURE_MAX_BYTES + 1], in[sizeof(out)];
	ssize_t size = fb_frame_size(&self->fb);
	int fd = self->fb.fd;

	for (size_t i = 0; i < sizeof(out); i++)
		out[i] = random_below(256);

	EXPECT_EQ(size, write(fd, out, sizeof(out)));
	EXPECT_EQ(-1, write(fd, out, 1));
	EXPECT_EQ(ENOSPC, errno);
	EXPECT_EQ(0, write(fd, out, 0));
	EXPECT_EQ(size, pread(fd, in, sizeof(in), 0));
	EXPECT_EQ(0, memcmp(in, out, size));
	EXPECT_EQ(1, pread(fd, in, 2, size - 1));
	EXPECT_EQ(0, pread(fd, in, 1, size));
	EXPECT_EQ(0, pread(fd, in, 1, 1LL << 32));
	EXPECT_EQ(-1, pwrite(fd, out, 1, 1LL << 32));
	EXPECT_EQ(0, fsync(fd));
}

TEST_F(panel, a_mapping_is_the_same_memory)
{
	size_t last = fb_frame_size(&self->fb) - 1;
	uint8_t *map = fb_map(&self->fb), byte = 0x5a;

	ASSERT_NE(NULL, map);
	ASSERT_EQ(1, pwrite(self->fb.fd, &byte, 1, 0));
	EXPECT_EQ(0x5a, map[0]);
	map[last] = 0xc3;
	EXPECT_EQ(0, fsync(self->fb.fd));
	ASSERT_EQ(1, pread(self->fb.fd, &byte, 1, last));
	EXPECT_EQ(0xc3, byte);
}

TEST_F(panel, blanking_keeps_the_frame)
{
	uint8_t byte = 0xa5;

	ASSERT_EQ(1, pwrite(self->fb.fd, &byte, 1, 0));
	for (int level = FB_BLANK_POWERDOWN; level >= FB_BLANK_UNBLANK; level--)
		EXPECT_EQ(0, ioctl(self->fb.fd, FBIOBLANK, level));
	ASSERT_EQ(1, pread(self->fb.fd, &byte, 1, 0));
	EXPECT_EQ(0xa5, byte);
}

TEST_F(panel, modes_are_rounded_up_or_refused)
{
	static const unsigned int depths[][2] = { { 2, 8 }, { 4, 8 }, { 15, 16 }, { 24, 32 } };
	const struct fb_var_screeninfo *now = &self->fb.var;
	struct fb_var_screeninfo var;

	for (size_t i = 0; i < ARRAY_COUNT(depths); i++) {
		var = *now;
		var.activate = FB_ACTIVATE_TEST;
		var.bits_per_pixel = depths[i][0];
		var.yres_virtual *= 2;
		var.yoffset = 8;
		ASSERT_EQ(0, ioctl(self->fb.fd, FBIOPUT_VSCREENINFO, &var));
		EXPECT_EQ(depths[i][1], var.bits_per_pixel);
		/* At 32 bpp there is room for one page. */
		EXPECT_EQ(now->yres * (depths[i][1] < 32 ? 2 : 1), var.yres_virtual);
		EXPECT_EQ(depths[i][1] < 32 ? 8U : 0U, var.yoffset);
	}

	for (int i = 0; i < 3; i++) {
		var = *now;
		var.xres += i == 0;
		var.yres += i == 1;
		var.bits_per_pixel += i == 2 ? 32 : 0;
		EXPECT_EQ(-1, ioctl(self->fb.fd, FBIOPUT_VSCREENINFO, &var));
		EXPECT_EQ(EINVAL, errno);
	}

	ASSERT_EQ(0, ioctl(self->fb.fd, FBIOGET_VSCREENINFO, &var));
	EXPECT_EQ(0, memcmp(&var, now, sizeof(var)));
}

TEST_HARNESS_MAIN
