/* SPDX-License-Identifier: GPL-2.0 */
/* One font file, of any kind. */
#ifndef KS0108CTL_FONT_H
#define KS0108CTL_FONT_H

#include <string.h>

#include "base/charset.h"
#include "picture/image.h"

struct glyph {
	struct image image;
	int left, top;		/* of the image, from the pen and from the top of the line */
	int advance;
	struct rect ink;	/* the lit pixels, from the same place; a fontset fills it in */
	bool is_borrowed;	/* from a font other than the first */
	bool is_mark;		/* drawn over the character before it */
	bool is_missing;	/* no font has it, and the image is a box */
};

struct font {
	char *path;
	uint8_t *data;
	size_t size;
	bool mapped;		/* @data is the file itself, not a copy */
	int height, ascent;
	bool full_width_only;	/* a GB2312 font, which needs a partner for ASCII */
	const char *partner;	/* the name of a bitmap font that suits it, or NULL */
	iconv_t encoder;	/* NULL where the font is indexed by code point */
	void *face;
	/* Returns false if the font lacks @c. */
	bool (*render)(const struct font *font, uint32_t c, struct glyph *glyph);
	void (*release)(struct font *font);
};

/* See font_find() for @name. @pixel_size is for scalable fonts. Exits unless the font is sound. */
void font_open(struct font *font, const char *name, int pixel_size);
void font_close(struct font *font);

/* Each kind looks at @font->data, and returns false if that is not its own. */
bool font_open_freetype(struct font *font, const char *face_name, int pixel_size);
bool font_open_psf(struct font *font);
bool font_open_raw(struct font *font);

static inline bool font_starts_with(const struct font *font, const char *signature)
{
	return font->size >= strlen(signature) && !memcmp(font->data, signature, strlen(signature));
}

#endif
