/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_CONVERT_H
#define KS0108FB_CONVERT_H

#include <linux/types.h>

#include "../../bus/chip.h"
#include "../luma.h"

enum ks0108_dither {
	KS0108_DITHER_ORDERED,
	KS0108_DITHER_THRESHOLD,
};

/**
 * struct ks0108_format - how a frame maps to the glass
 * @width: columns of the glass, a multiple of 8
 * @height: rows of the glass, 64 or 128
 * @rotation: degrees that the picture is turned clockwise on the glass
 * @depth: bits per pixel of the frame: 1, 8, 16 or 32
 * @greys: at 8 bpp the luma of each value, or NULL if a value is its own luma
 * @dither: what becomes of grey
 * @invert: swap lit and dark
 */
struct ks0108_format {
	u32 width;
	u32 height;
	u32 rotation;
	u32 depth;
	const u8 *greys;
	enum ks0108_dither dither;
	bool invert;
};

/**
 * struct ks0108_picture - a frame as the chips want it
 * @columns: 64 for each chip, left to right and then top to bottom; the top
 *	     pixel is bit 0, so a column's bytes are its pages
 * @mono: the frame at 1 bpp, a step on the way
 */
struct ks0108_picture {
	u64 columns[KS0108_MAX_CHIPS * KS0108_COLUMNS];
	u8 mono[KS0108_MAX_CHIPS * KS0108_RAM_SIZE];
};

static inline u32 ks0108_xres(const struct ks0108_format *format)
{
	return format->rotation % 180 ? format->height : format->width;
}

static inline u32 ks0108_yres(const struct ks0108_format *format)
{
	return format->rotation % 180 ? format->width : format->height;
}

void ks0108_convert(struct ks0108_picture *picture, const struct ks0108_format *format,
		    const void *frame);

#endif
