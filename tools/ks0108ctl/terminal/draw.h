/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal's cells as pixels, or as a character module's cells. Both warn of missing glyphs. */
#ifndef KS0108CTL_TERMINAL_DRAW_H
#define KS0108CTL_TERMINAL_DRAW_H

#include "hd44780/page.h"
#include "terminal/grid.h"

/* A cell is as high as the first font. */
int draw_cell_width(struct fontset *fonts);
void draw_pixels(const struct grid *grid, struct fontset *fonts, struct image *canvas);
struct char_frame draw_cells(const struct grid *grid, struct char_set *set);

#endif
