/* SPDX-License-Identifier: GPL-2.0 */
/* A picture in memory: a byte a pixel, row after row. */
#ifndef KS0108CTL_PICTURE_IMAGE_H
#define KS0108CTL_PICTURE_IMAGE_H

#include "base/util.h"

#define PIXEL_LIT	255
#define PIXEL_MIDDLE	128

struct image {
	int width, height;
	uint8_t *pixels;	/* 0 is unlit, PIXEL_LIT is lit */
};

struct rect {
	int left, top, width, height;
};

/* Every pixel starts unlit. */
struct image image_new(int width, int height);
void image_free(struct image *image);
void image_clear(struct image *image);
void image_invert(struct image *image);
/* These three accept places outside the picture, which count as unlit. */
bool image_is_lit(const struct image *image, int x, int y);
void image_light(struct image *image, int x, int y);
void image_fill(struct image *image, int left, int top, int width, int height);
void image_outline(struct image *image, int left, int top, int width, int height);
/* Lights what is lit in @stamp. */
void image_stamp(struct image *image, const struct image *stamp, int left, int top);
/* The least rectangle round the lit pixels; all 0 if there are none. */
struct rect image_ink(const struct image *image);
/* The same for the pixels that are as bright as @level or, unless @light, for the others. */
struct rect image_bounds(const struct image *image, int level, bool light);
/* Makes a picture of rows of bits, the leftmost pixel in the top bit. */
struct image image_from_bits(const uint8_t *bits, int width, int height, ptrdiff_t pitch);
/* The other way, with each row in the fewest bytes. The caller frees them. */
uint8_t *image_to_bits(const struct image *image);

static inline uint8_t *image_at(const struct image *image, int x, int y)
{
	return image->pixels + (size_t)y * image->width + x;
}

/* BT.601, as in JPEG, so that a picture has the same greys in every format. */
static inline unsigned int luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (299 * red + 587 * green + 114 * blue + 500) / 1000;
}

#endif
