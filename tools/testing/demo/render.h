/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RENDER_H
#define RENDER_H

#include "picture.h"

/* Draw the glass on standard output, as large as the terminal allows. */
void render_terminal(const struct picture *glass);
/* Save it as a PNG that looks like a yellow-green STN module. */
bool render_png(const struct picture *glass, const char *path);

#endif
