/* SPDX-License-Identifier: GPL-2.0 */
/* Turning a picture upright and scaling it to the panel. */
#ifndef KS0108CTL_PICTURE_SCALE_H
#define KS0108CTL_PICTURE_SCALE_H

#include "picture/picture.h"

enum scaling { SCALE_FIT, SCALE_FILL, SCALE_STRETCH, SCALE_NONE };

#define SCALING_CHOICES "fit|fill|stretch|none"

/*
 * The result is at most @width by @height; what would stick out is cut evenly from both ends.
 * @scale gets the lesser factor of the two directions, or 0 if the picture keeps its size.
 */
struct image scale_picture(const struct picture *picture, enum scaling scaling, int width,
			   int height, double *scale);

#endif
