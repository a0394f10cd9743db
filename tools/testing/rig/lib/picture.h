/* SPDX-License-Identifier: GPL-2.0 */
/* Black-and-white pictures, a byte to a pixel: the tests' slow and obvious reference. */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ARRAY_COUNT(array)	(sizeof(array) / sizeof((array)[0]))

#define PICTURE_MAX_PIXELS	(256 * 64)
#define PICTURE_MAX_BYTES	(PICTURE_MAX_PIXELS * 4)

struct picture {
	int width, height;
	uint8_t pixels[PICTURE_MAX_PIXELS];
};

#define PIXEL(picture, x, y)	((picture)->pixels[(y) * (picture)->width + (x)])

/* A seeded number below @limit. */
uint32_t random_below(uint32_t limit);
void random_seed(uint32_t seed);

/* Rectangles are clipped. */
void picture_init(struct picture *picture, int width, int height);
void picture_fill(struct picture *picture, int x, int y, int width, int height, bool lit);
void picture_noise(struct picture *picture, int x, int y, int width, int height);
void picture_random(struct picture *picture);
void picture_invert(struct picture *picture);
/* Move it left by @dx and up by @dy; what comes in is dark. */
void picture_shift(struct picture *picture, int dx, int dy);
/* Move it up by @rows, or down if negative; what comes in is noise. */
void picture_scroll(struct picture *picture, int rows);
void picture_turn(struct picture *picture, int degrees_clockwise);

/* To and from the frame buffer's layout. Packing returns the size. */
size_t picture_pack(const struct picture *picture, int depth, uint8_t *frame);
void picture_unpack_mono(struct picture *picture, const uint8_t *frame);
bool picture_from_pbm(struct picture *picture, const uint8_t *pbm, size_t size);

/* Says, as a TAP comment, where they differ. */
bool picture_equal(const struct picture *got, const struct picture *wanted);
int picture_count_lit(const struct picture *picture);

/*
 * The strobes that a driver which sends dirty runs needs to go from @before to
 * @after: one, and one for each dirty page of a chip, each run and each byte,
 * bridging gaps of up to two bytes. @starts has each chip's start line, or is NULL.
 */
unsigned int dirty_run_strobes(const struct picture *before, const struct picture *after,
			       const uint8_t *starts);

#endif
