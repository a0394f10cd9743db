// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

static uint64_t random_state;

void random_seed(uint32_t seed)
{
	random_state = seed;
}

/* Knuth's 64-bit linear congruential generator; its high bits are the good ones. */
uint32_t random_below(uint32_t limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;

	return (random_state >> 32) * limit >> 32;
}

static bool inside(const struct picture *picture, int x, int y)
{
	return x >= 0 && x < picture->width && y >= 0 && y < picture->height;
}

static bool lit_at(const struct picture *picture, int x, int y)
{
	return inside(picture, x, y) && PIXEL(picture, x, y);
}

void picture_init(struct picture *picture, int width, int height)
{
	*picture = (struct picture){ .width = width, .height = height };
}

void picture_fill(struct picture *picture, int x, int y, int width, int height, bool lit)
{
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			if (inside(picture, column, row))
				PIXEL(picture, column, row) = lit;
}

void picture_noise(struct picture *picture, int x, int y, int width, int height)
{
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			if (inside(picture, column, row))
				PIXEL(picture, column, row) = random_below(2);
}

void picture_random(struct picture *picture)
{
	picture_noise(picture, 0, 0, picture->width, picture->height);
}

void picture_invert(struct picture *picture)
{
	for (int i = 0; i < picture->width * picture->height; i++)
		picture->pixels[i] ^= 1;
}

void picture_shift(struct picture *picture, int dx, int dy)
{
	struct picture old = *picture;

	for (int y = 0; y < old.height; y++)
		for (int x = 0; x < old.width; x++)
			PIXEL(picture, x, y) = lit_at(&old, x + dx, y + dy);
}

void picture_scroll(struct picture *picture, int rows)
{
	picture_shift(picture, 0, rows);
	picture_noise(picture, 0, rows > 0 ? picture->height - rows : 0, picture->width, abs(rows));
}

void picture_turn(struct picture *picture, int degrees_clockwise)
{
	for (; degrees_clockwise > 0; degrees_clockwise -= 90) {
		struct picture old = *picture;

		picture_init(picture, old.height, old.width);
		for (int y = 0; y < old.height; y++)
			for (int x = 0; x < old.width; x++)
				PIXEL(picture, old.height - 1 - y, x) = PIXEL(&old, x, y);
	}
}

size_t picture_pack(const struct picture *picture, int depth, uint8_t *frame)
{
	size_t count = (size_t)picture->width * picture->height, bytes = depth / 8;

	memset(frame, 0, count * depth / 8);
	for (size_t i = 0; i < count; i++) {
		if (depth == 1)
			frame[i / 8] |= picture->pixels[i] << i % 8;
		else if (picture->pixels[i])
			memset(&frame[i * bytes], 0xff, depth == 32 ? 3 : bytes);
	}

	return count * depth / 8;
}

void picture_unpack_mono(struct picture *picture, const uint8_t *frame)
{
	for (int i = 0; i < picture->width * picture->height; i++)
		picture->pixels[i] = frame[i / 8] >> i % 8 & 1;
}

bool picture_from_pbm(struct picture *picture, const uint8_t *pbm, size_t size)
{
	char *end;
	long width, height;

	if (size < 8 || memcmp(pbm, "P4\n", 3) != 0)
		return false;

	width = strtol((const char *)pbm + 3, &end, 10);
	height = strtol(end, &end, 10);
	size -= (const uint8_t *)++end - pbm;
	if (width % 8 || width * height > PICTURE_MAX_PIXELS || (long)size != width * height / 8)
		return false;

	picture_init(picture, width, height);
	for (int i = 0; i < width * height; i++)
		picture->pixels[i] = (uint8_t)end[i / 8] >> (7 - i % 8) & 1;

	return true;
}

bool picture_equal(const struct picture *got, const struct picture *wanted)
{
	int wrong = 0, first = 0;

	if (got->width != wanted->width || got->height != wanted->height) {
		printf("# the picture is %dx%d, not %dx%d\n", got->width, got->height,
		       wanted->width, wanted->height);
		return false;
	}

	for (int i = 0; i < got->width * got->height; i++)
		if (got->pixels[i] != wanted->pixels[i] && !wrong++)
			first = i;
	if (wrong)
		printf("# %d pixels differ, the first at (%d,%d)\n", wrong, first % got->width,
		       first / got->width);

	return !wrong;
}

int picture_count_lit(const struct picture *picture)
{
	int count = 0;

	for (int i = 0; i < picture->width * picture->height; i++)
		count += picture->pixels[i];

	return count;
}

static unsigned int page_strobes(const struct picture *before, const struct picture *after,
				 int left, int top, int first_row)
{
	unsigned int strobes = 0;
	int last = -1;

	for (int x = left; x < left + 64; x++) {
		bool dirty = false;

		for (int bit = 0; bit < 8; bit++) {
			int y = top + (first_row + bit) % 64;

			dirty |= lit_at(before, x, y) != lit_at(after, x, y);
		}
		if (!dirty)
			continue;

		if (last < 0)
			strobes += 3;
		else
			strobes += x - last <= 3 ? x - last : 2;
		last = x;
	}

	return strobes;
}

unsigned int dirty_run_strobes(const struct picture *before, const struct picture *after,
			       const uint8_t *starts)
{
	unsigned int strobes = 0, chip = 0;

	for (int top = 0; top < after->height; top += 64) {
		for (int left = 0; left < after->width; left += 64, chip++) {
			int start = starts ? starts[chip] : 0;

			for (int page = 0; page < 8; page++)
				strobes += page_strobes(before, after, left, top,
							8 * page + 64 - start);
		}
	}

	return strobes ? strobes + 1 : 0;
}
