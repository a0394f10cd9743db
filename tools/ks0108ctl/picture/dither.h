/* SPDX-License-Identifier: GPL-2.0 */
/* From greys to lit and unlit, in place. */
#ifndef KS0108CTL_PICTURE_DITHER_H
#define KS0108CTL_PICTURE_DITHER_H

#include "picture/image.h"

/* Lights the pixels that are at least as bright as @level. */
void dither_threshold(struct image *image, int level);
void dither_diffuse(struct image *image);

#endif
