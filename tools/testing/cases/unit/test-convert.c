// SPDX-License-Identifier: GPL-2.0
/* Frames to columns, against a conversion pixel by pixel. */

#include <kselftest_harness.h>

#include "convert.h"
#include "picture.h"

static struct ks0108_picture columns;
static struct picture glass;

static void convert(const struct ks0108_format *format, const void *frame)
{
	int stride = (format->width + 63) / 64 * 64;

	ks0108_convert(&columns, format, frame);
	picture_init(&glass, format->width, format->height);
	for (int y = 0; y < glass.height; y++)
		for (int x = 0; x < glass.width; x++)
			PIXEL(&glass, x, y) = columns.columns[y / 64 * stride + x] >> y % 64 & 1;
}

/* The lit pixels of an 8x64 panel that is all of one colour. */
static int lit_for(u32 depth, u32 colour, enum ks0108_dither dither)
{
	struct ks0108_format format = { .width = 8, .height = 64, .depth = depth, .dither = dither };
	u32 frame[8 * 64];

	for (int i = 0; i < 8 * 64; i++)
		memcpy((u8 *)frame + i * depth / 8, &colour, depth / 8);
	convert(&format, frame);

	return picture_count_lit(&glass);
}

TEST(every_size_depth_rotation_and_inversion)
{
	static const u32 sizes[][2] = { { 8, 64 }, { 64, 64 }, { 128, 64 }, { 192, 64 }, { 240, 64 },
					{ 256, 64 }, { 64, 128 }, { 120, 128 }, { 128, 128 } };
	static const u32 depths[] = { 1, 8, 16, 32 };
	struct picture wanted;

	for (size_t i = 0; i < ARRAY_COUNT(sizes) * 4 * 4 * 2; i++) {
		struct ks0108_format format = {
			.width = sizes[i / 32][0], .height = sizes[i / 32][1],
			.depth = depths[i / 8 % 4], .rotation = i / 2 % 4 * 90,
			.invert = i % 2, .dither = random_below(2),
		};
		/* Of the exact size, so that a read past the frame is caught. */
		u8 *frame = malloc(format.width * format.height * format.depth / 8);

		picture_init(&wanted, ks0108_xres(&format), ks0108_yres(&format));
		picture_random(&wanted);
		picture_pack(&wanted, format.depth, frame);
		convert(&format, frame);
		free(frame);

		picture_turn(&wanted, format.rotation);
		if (format.invert)
			picture_invert(&wanted);
		ASSERT_TRUE(picture_equal(&glass, &wanted))
			TH_LOG("case %zu", i);
	}
}

TEST(grey_is_dithered_in_65_even_steps)
{
	int before = 0, steps = 0;

	for (u32 grey = 0; grey < 256; grey++) {
		int lit = lit_for(8, grey, KS0108_DITHER_ORDERED);

		EXPECT_TRUE(lit == before || lit == before + 8);
		EXPECT_EQ(lit, lit_for(32, grey * 0x010101, KS0108_DITHER_ORDERED));
		EXPECT_EQ(grey >= 128 ? 512 : 0, lit_for(8, grey, KS0108_DITHER_THRESHOLD));
		steps += lit != before;
		before = lit;
	}
	EXPECT_EQ(64, steps);
}

TEST(half_grey_is_a_chequerboard)
{
	ASSERT_EQ(256, lit_for(8, 128, KS0108_DITHER_ORDERED));
	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 8; x++)
			ASSERT_EQ((x + y + 1) % 2, PIXEL(&glass, x, y));
}

TEST(near_black_and_near_white_are_solid)
{
	EXPECT_EQ(0, lit_for(16, 0x0841, KS0108_DITHER_ORDERED));
	EXPECT_EQ(512, lit_for(16, 0xf7de, KS0108_DITHER_ORDERED));
	/* Black and white of limited-range video. */
	EXPECT_EQ(0, lit_for(8, 16, KS0108_DITHER_ORDERED));
	EXPECT_EQ(512, lit_for(8, 240, KS0108_DITHER_ORDERED));
	EXPECT_EQ(0, lit_for(32, 0xff000000, KS0108_DITHER_ORDERED));
}

TEST(colours_go_by_their_brightness)
{
	int red = lit_for(32, 0xff0000, KS0108_DITHER_ORDERED);
	int green = lit_for(32, 0x00ff00, KS0108_DITHER_ORDERED);
	int blue = lit_for(32, 0x0000ff, KS0108_DITHER_ORDERED);

	EXPECT_GT(green, red);
	EXPECT_GT(red, blue);
	EXPECT_GT(blue, 0);
	EXPECT_EQ(red, lit_for(16, 0xf800, KS0108_DITHER_ORDERED));
	EXPECT_EQ(green, lit_for(16, 0x07e0, KS0108_DITHER_ORDERED));
	EXPECT_EQ(blue, lit_for(16, 0x001f, KS0108_DITHER_ORDERED));
}

TEST_HARNESS_MAIN
