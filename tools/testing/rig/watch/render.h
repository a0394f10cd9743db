/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RENDER_H
#define RENDER_H

#include "picture.h"

/* The dots of a character cell, which a line without dots follows. Zero on a graphic module. */
struct cell_size {
	int width, height;
};

/* Draw the glass on standard output, as large as the terminal allows. */
void render_terminal(const struct picture *glass);
/* Save it as a PNG that looks like a yellow-green STN module. */
bool render_png(const struct picture *glass, struct cell_size cell, const char *path);

#endif
