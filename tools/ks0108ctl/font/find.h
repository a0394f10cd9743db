/* SPDX-License-Identifier: GPL-2.0 */
/* From what the user calls a font to its file. */
#ifndef KS0108CTL_FONT_FIND_H
#define KS0108CTL_FONT_FIND_H

#include "base/util.h"

/* The caller frees both. */
struct font_place {
	char *path;
	char *face;		/* a number or a name within a collection; may be NULL */
};

/* @name is FILE, FILE:FACE, a bitmap font's name or a family. Exits if there is no such font. */
struct font_place font_find(const char *name);
/* The file of an X11 or console font such as "5x8", or NULL. The caller frees it. */
char *font_find_bitmap(const char *name);

#endif
