// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "font/find.h"
#include "status/type.h"

#define ELLIPSIS 0x2026

/* NULL if it is not installed. Nothing can do without the plain one. */
static struct fontset *open_face(struct type *type, enum face face)
{
	/* The small one is for figures: its m passes for an n. 6x8 may have only ASCII. */
	static const char *const names[FACES][2] = {
		[FACE_BOLD] = { "8x13B" },
		[FACE_SMALL] = { "5x7" },
		[FACE_PLAIN] = { "6x8", "5x8" },
	};
	struct fontset *set = &type->faces[face];
	char *paths[2] = { NULL };
	int count = 0;

	if (type->was_sought[face])
		return set->count ? set : NULL;
	type->was_sought[face] = true;
	for (int i = 0; i < 2 && names[face][i]; i++) {
		paths[count] = font_find_bitmap(names[face][i]);
		count += !!paths[count];
	}
	if (face == FACE_PLAIN && !count)
		die(STATUS_FAILED, "the font 6x8 is missing; "
		    "run 'sudo apt install --no-remove xfonts-base'");
	if (face == FACE_UNIVERSAL ? fontset_has_default() : count)
		fontset_open(set, (const char *const *)paths, count, FONTSET_PIXEL_SIZE);
	free(paths[0]);
	free(paths[1]);
	return set->count ? set : NULL;
}

void type_close(struct type *type)
{
	for (int face = 0; face < FACES; face++)
		if (type->faces[face].count)
			fontset_close(&type->faces[face]);
}

/* Narrow marks, such as the dots of an address, need air on both sides. */
static int bearing(const struct label *label, const struct glyph *glyph)
{
	return label->is_close && glyph->ink.width <= 2 && glyph->ink.height < label->height;
}

static int advance(const struct label *label, uint32_t c)
{
	const struct glyph *glyph = fontset_glyph(label->fonts, c);

	if (!label->is_close)
		return glyph->advance;
	return glyph->ink.width ? glyph->ink.width + 1 + 2 * bearing(label, glyph) :
				  glyph->advance / 2;
}

/* Returns whether the face has every character. */
static bool set_in(struct label *label, struct fontset *fonts, enum face face)
{
	struct rect capital = fontset_glyph(fonts, 'H')->ink;
	bool complete = true;

	label->fonts = fonts;
	label->is_close = face != FACE_UNIVERSAL;
	label->top = label->is_close ? capital.top : 0;
	label->height = label->is_close ? capital.height : fonts->height;
	label->width = -label->is_close;
	for (int i = 0; i < label->length; i++) {
		label->width += advance(label, label->chars[i]);
		complete &= !fontset_glyph(fonts, label->chars[i])->is_missing;
	}
	return complete;
}

static void cut(struct label *label, int room)
{
	label->is_cut = true;
	label->width += advance(label, ELLIPSIS);
	while (label->length && (label->width > room || label->chars[label->length - 1] == ' '))
		label->width -= advance(label, label->chars[--label->length]);
	if (label->width > room) {
		label->is_cut = false;
		label->width = 0;
	}
}

struct label label_make(struct type *type, enum face face, const uint32_t *chars, int length,
			int room)
{
	struct label label = { .chars = chars, .length = length };
	struct fontset *fonts = face < FACE_PLAIN ? open_face(type, face) : NULL;

	if (fonts && set_in(&label, fonts, face) && label.width <= room)
		return label;
	if (!set_in(&label, open_face(type, FACE_PLAIN), FACE_PLAIN)) {
		fonts = open_face(type, FACE_UNIVERSAL);
		if (fonts)
			set_in(&label, fonts, FACE_UNIVERSAL);
	}
	if (label.width > room)
		cut(&label, room);
	return label;
}

void label_draw(const struct label *label, struct image *canvas, int left, int top)
{
	for (int i = 0; i < label->length + label->is_cut; i++) {
		uint32_t c = i < label->length ? label->chars[i] : ELLIPSIS;
		const struct glyph *glyph = fontset_glyph(label->fonts, c);
		int x0 = left + glyph->left + bearing(label, glyph) -
			 (label->is_close ? glyph->ink.left : 0);
		int y0 = top + glyph->top - label->top;

		for (int y = y0 < 0 ? -y0 : 0; y < glyph->image.height; y++)
			for (int x = x0 < 0 ? -x0 : 0; x < glyph->image.width; x++)
				if (x0 + x < canvas->width && y0 + y < canvas->height)
					*image_at(canvas, x0 + x, y0 + y) ^=
						*image_at(&glyph->image, x, y);
		left += advance(label, c);
	}
}
