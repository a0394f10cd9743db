/* SPDX-License-Identifier: GPL-2.0 */
/* Drawings, charts and QR codes, which error diffusion would fray once they are scaled. */
#ifndef KS0108CTL_PICTURE_SHARP_H
#define KS0108CTL_PICTURE_SHARP_H

#include "picture/picture.h"

/*
 * @scaled is @picture at @scale, in greys. If the picture is of those kinds, this mends @scaled.
 * Returns true if it leaves only lit and unlit pixels, and false if diffusion has to follow.
 */
bool sharpen(const struct picture *picture, struct image *scaled, double scale);

#endif
