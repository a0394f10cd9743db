/* SPDX-License-Identifier: GPL-2.0 */
/* Short texts, set closely: each letter takes only the width of its ink. */
#ifndef KS0108CTL_STATUS_TYPE_H
#define KS0108CTL_STATUS_TYPE_H

#include "font/set.h"

enum face { FACE_BOLD, FACE_SMALL, FACE_PLAIN, FACE_UNIVERSAL, FACES };

/* All zeros to begin with. Each face is opened when it is first needed. */
struct type {
	struct fontset faces[FACES];
	bool was_sought[FACES];
};

struct label {
	struct fontset *fonts;
	bool is_close;
	const uint32_t *chars;
	int length;
	bool is_cut;		/* and ends in dots */
	int width;
	int height;		/* of the capitals, or of Hanzi; descenders hang below that */
	int top;		/* of those, in the font's line */
};

/* In @face, or in the plain one if that is too wide, or in one that has all the characters. */
struct label label_make(struct type *type, enum face face, const uint32_t *chars, int length,
			int room);
/* Flips the pixels of the letters, so that they show on either ground. */
void label_draw(const struct label *label, struct image *canvas, int left, int top);
void type_close(struct type *type);

#endif
