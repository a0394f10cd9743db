/* SPDX-License-Identifier: GPL-2.0 */
/* The status screen on a graphic panel. */
#ifndef KS0108CTL_STATUS_PIXELS_H
#define KS0108CTL_STATUS_PIXELS_H

#include "status/screen.h"
#include "status/type.h"

/* The fields, in the order that suits a glass of this size. */
const char *pixels_default_fields(const struct image *canvas);
void pixels_draw(struct type *type, const struct screen *screen, struct image *canvas);

#endif
