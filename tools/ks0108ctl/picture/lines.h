/* SPDX-License-Identifier: GPL-2.0 */
/* Lines that shrinking has made too faint for a threshold or for error diffusion to keep. */
#ifndef KS0108CTL_PICTURE_LINES_H
#define KS0108CTL_PICTURE_LINES_H

#include "picture/image.h"

/*
 * @image was shrunk to @scale, and is mostly of the grey @ground. If it would lose lines, this
 * draws each one pixel wide in black or white, and leaves the other greys.
 */
void lines_restore(struct image *image, int ground, double scale);
/* For a threshold: lines that crowd make a faint area, and this scatters dots over it. */
void lines_stipple(struct image *image, int ground, double scale);

#endif
