// SPDX-License-Identifier: GPL-2.0
/* HZK16 and ASC16: bitmaps in code order, with no header. */
#include <string.h>

#include "font/font.h"

#define RAW_HEIGHT	16
#define RAW_ASCENT	14

#define ASC_GLYPH_BYTES	16UL
#define HZK_GLYPH_BYTES	32UL
#define GB_FIRST_BYTE	0xa1
#define GB_ROW_GLYPHS	94
#define HZK_ROW_BYTES	(GB_ROW_GLYPHS * HZK_GLYPH_BYTES)
/* The everyday Hanzi end with row 55, and some files stop there; the others end with row 87. */
#define HZK_SHORT_BYTES	(55 * HZK_ROW_BYTES)
#define HZK_FULL_BYTES	(87 * HZK_ROW_BYTES)
#define HZK_MAX_BYTES	(94 * HZK_ROW_BYTES)

#define IDEOGRAPHIC_SPACE 0x3000

static bool copy_glyph(struct glyph *glyph, const uint8_t *bits, int width)
{
	glyph->image = image_from_bits(bits, width, RAW_HEIGHT, width / 8);
	glyph->advance = width;
	return true;
}

static bool render_asc16(const struct font *font, uint32_t c, struct glyph *glyph)
{
	return c >= ' ' && c <= '~' && copy_glyph(glyph, font->data + c * ASC_GLYPH_BYTES, 8);
}

static bool render_hzk16(const struct font *font, uint32_t c, struct glyph *glyph)
{
	static const uint8_t blank[HZK_GLYPH_BYTES];
	uint32_t code = charset_encode_gb2312(font->encoder, c);
	size_t offset;

	if (code <= 0xff)
		return false;
	offset = ((code >> 8) - GB_FIRST_BYTE) * HZK_ROW_BYTES +
		 ((code & 0xff) - GB_FIRST_BYTE) * HZK_GLYPH_BYTES;
	if (offset + HZK_GLYPH_BYTES > font->size)
		return false;
	/* The format's only way to leave a character out is to leave it blank. */
	if (c != IDEOGRAPHIC_SPACE && !memcmp(font->data + offset, blank, sizeof(blank)))
		return false;
	return copy_glyph(glyph, font->data + offset, 16);
}

bool font_open_raw(struct font *font)
{
	size_t size = font->size;

	if (size == 128 * ASC_GLYPH_BYTES || size == 256 * ASC_GLYPH_BYTES) {
		font->render = render_asc16;
	} else if (size == HZK_SHORT_BYTES || (size >= HZK_FULL_BYTES && size <= HZK_MAX_BYTES)) {
		font->render = render_hzk16;
		font->encoder = charset_encoder("GB2312");
		font->full_width_only = true;
	} else {
		return false;
	}
	font->height = RAW_HEIGHT;
	font->ascent = RAW_ASCENT;
	return true;
}
