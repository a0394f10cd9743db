// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "picture/image.h"

struct image image_new(int width, int height)
{
	return (struct image){ width, height, xcalloc((size_t)width * height, 1) };
}

void image_free(struct image *image)
{
	free(image->pixels);
	image->pixels = NULL;
}

void image_clear(struct image *image)
{
	memset(image->pixels, 0, (size_t)image->width * image->height);
}

void image_invert(struct image *image)
{
	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		image->pixels[i] = PIXEL_LIT - image->pixels[i];
}

static bool inside(const struct image *image, int x, int y)
{
	return x >= 0 && x < image->width && y >= 0 && y < image->height;
}

bool image_is_lit(const struct image *image, int x, int y)
{
	return inside(image, x, y) && *image_at(image, x, y) >= PIXEL_MIDDLE;
}

void image_light(struct image *image, int x, int y)
{
	if (inside(image, x, y))
		*image_at(image, x, y) = PIXEL_LIT;
}

void image_fill(struct image *image, int left, int top, int width, int height)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			image_light(image, x, y);
}

void image_outline(struct image *image, int left, int top, int width, int height)
{
	image_fill(image, left, top, width, 1);
	image_fill(image, left, top + height - 1, width, 1);
	image_fill(image, left, top, 1, height);
	image_fill(image, left + width - 1, top, 1, height);
}

void image_stamp(struct image *image, const struct image *stamp, int left, int top)
{
	for (int y = 0; y < stamp->height; y++)
		for (int x = 0; x < stamp->width; x++)
			if (image_is_lit(stamp, x, y))
				image_light(image, left + x, top + y);
}

struct rect image_bounds(const struct image *image, int level, bool light)
{
	int left = image->width, top = image->height, right = -1, bottom = -1;

	for (int y = 0; y < image->height; y++) {
		for (int x = 0; x < image->width; x++) {
			if ((*image_at(image, x, y) >= level) != light)
				continue;
			left = MIN(left, x);
			right = MAX(right, x);
			top = MIN(top, y);
			bottom = y;
		}
	}
	if (right < 0)
		return (struct rect){ 0 };
	return (struct rect){ left, top, right + 1 - left, bottom + 1 - top };
}

struct rect image_ink(const struct image *image)
{
	return image_bounds(image, PIXEL_MIDDLE, true);
}

struct image image_from_bits(const uint8_t *bits, int width, int height, ptrdiff_t pitch)
{
	struct image image = image_new(width, height);

	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			if (bits[y * pitch + x / 8] & (0x80 >> x % 8))
				image_light(&image, x, y);
	return image;
}

uint8_t *image_to_bits(const struct image *image)
{
	size_t pitch = (image->width + 7) / 8;
	uint8_t *bits = xcalloc(pitch, image->height);

	for (int y = 0; y < image->height; y++)
		for (int x = 0; x < image->width; x++)
			bits[y * pitch + x / 8] |= image_is_lit(image, x, y) << (7 - x % 8);
	return bits;
}
