/* SPDX-License-Identifier: GPL-2.0 */
/* One font file, of any kind. */
#ifndef KS0108CTL_FONT_H
#define KS0108CTL_FONT_H

#include "base/charset.h"
#include "picture/image.h"

struct glyph {
	struct image image;
	int left, top;		/* of the image, from the pen and from the top of the line */
	int advance;
	bool is_mark;		/* drawn over the character before it */
	bool is_missing;	/* no font has it, and the image is a box */
};

struct font {
	char *path;
	uint8_t *data;
	size_t size;
	int height, ascent;
	bool full_width_only;	/* a GB2312 font, which needs a partner for ASCII */
	iconv_t encoder;	/* NULL where the font is indexed by code point */
	void *face;
	/* Returns false if the font lacks @c. */
	bool (*render)(const struct font *font, uint32_t c, struct glyph *glyph);
	void (*release)(struct font *font);
};

/* @pixel_size is for scalable fonts. Exits if the file is not a sound font. */
void font_open(struct font *font, const char *path, int pixel_size);
void font_close(struct font *font);

/* Each kind looks at @font->data, and returns false if that is not its own. */
bool font_open_freetype(struct font *font, int pixel_size);
bool font_open_raw(struct font *font);

#endif
