// SPDX-License-Identifier: GPL-2.0
/* BDF, PCF, TrueType, OpenType and whatever else FreeType reads. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H
#include FT_FONT_FORMATS_H

#include "font/font.h"

/* Far past any real font, and small enough that no sum of widths overflows. */
#define MAX_EXTENT 1024

static int whole_pixels(FT_Pos length)
{
	return (int)((length + 32) >> 6);
}

static FT_UInt glyph_index(const struct font *font, uint32_t c)
{
	uint32_t code = c;

	if (font->full_width_only) {
		/* X11's GB2312 fonts leave out the top bit of both bytes. */
		code = charset_encode_gb2312(font->encoder, c);
		code = code > 0xff ? code & 0x7f7f : 0;
	} else if (font->encoder) {
		code = charset_encode(font->encoder, c);
	}
	return code ? FT_Get_Char_Index(font->face, code) : 0;
}

/* A font's own bitmaps may have any depth. */
static bool copy_bitmap(FT_GlyphSlot slot, struct image *image)
{
	FT_Bitmap greys;
	bool copied;

	FT_Bitmap_Init(&greys);
	copied = !FT_Bitmap_Convert(slot->library, &slot->bitmap, &greys, 1) && greys.pitch >= 0;
	if (copied) {
		*image = image_new((int)greys.width, (int)greys.rows);
		for (int y = 0; y < image->height; y++)
			for (int x = 0; x < image->width; x++)
				if (greys.buffer[y * greys.pitch + x] * 2 >= greys.num_grays)
					image_light(image, x, y);
	}
	FT_Bitmap_Done(slot->library, &greys);
	return copied;
}

static bool render(const struct font *font, uint32_t c, struct glyph *glyph)
{
	FT_UInt index = glyph_index(font, c);
	FT_Face face = font->face;
	FT_GlyphSlot slot = face->glyph;

	if (!index)
		return false;
	if (FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    slot->advance.x < 0 || whole_pixels(slot->advance.x) > MAX_EXTENT ||
	    !copy_bitmap(slot, &glyph->image))
		die(STATUS_BAD_INPUT,
		    "%s: the glyph for U+%04X is truncated or damaged; copy the font again",
		    font->path, c);
	glyph->left = slot->bitmap_left;
	glyph->top = font->ascent - slot->bitmap_top;
	glyph->advance = whole_pixels(slot->advance.x);
	return true;
}

static void release(struct font *font)
{
	FT_Done_FreeType(((FT_Face)font->face)->glyph->library);
}

static void choose_charmap(struct font *font, FT_Face face)
{
	const char *encoding, *registry;
	char *charset;

	if (!FT_Select_Charmap(face, FT_ENCODING_UNICODE))
		return;
	if (!face->num_charmaps || FT_Set_Charmap(face, face->charmaps[0]))
		die(STATUS_BAD_INPUT, "%s: the font has no character map", font->path);
	/* A font that names no charset is taken to be indexed by code point. */
	if (FT_Get_BDF_Charset_ID(face, &encoding, &registry) || !registry || !encoding ||
	    !strcasecmp(registry, "FontSpecific"))
		return;

	font->full_width_only = !strncasecmp(registry, "GB2312", 6);
	charset = font->full_width_only ? xasprintf("GB2312") :
					  xasprintf("%s-%s", registry, encoding);
	if (!charset_is_known(charset))
		die(STATUS_BAD_INPUT,
		    "%s: cannot use a font in %s; choose a Unicode (ISO10646) one",
		    font->path, charset);
	font->encoder = charset_encoder(charset);
	free(charset);
}

static FT_Error choose_size(FT_Face face, int pixel_size)
{
	int best = 0;

	if (FT_IS_SCALABLE(face))
		return FT_Set_Pixel_Sizes(face, 0, pixel_size);
	for (int i = 1; i < face->num_fixed_sizes; i++)
		if (abs(face->available_sizes[i].height - pixel_size) <
		    abs(face->available_sizes[best].height - pixel_size))
			best = i;
	return FT_Select_Size(face, best);
}

/* FreeType takes a BDF file that ends between two glyphs for a smaller font. */
static bool is_cut_bdf(const struct font *font, FT_Face face)
{
	return !strcmp(FT_Get_Font_Format(face), "BDF") &&
	       !memmem(font->data, font->size, "ENDFONT", 7);
}

bool font_open_freetype(struct font *font, int pixel_size)
{
	FT_Library library;
	FT_Face face;

	if (FT_Init_FreeType(&library))
		die(STATUS_FAILED, "cannot start FreeType");
	if (FT_New_Memory_Face(library, font->data, (FT_Long)font->size, 0, &face) ||
	    is_cut_bdf(font, face)) {
		FT_Done_FreeType(library);
		return false;
	}
	font->face = face;
	font->render = render;
	font->release = release;
	choose_charmap(font, face);

	if (!choose_size(face, pixel_size)) {
		font->ascent = whole_pixels(face->size->metrics.ascender);
		font->height = font->ascent - whole_pixels(face->size->metrics.descender);
	}
	if (font->height < 1 || font->height > MAX_EXTENT)
		die(STATUS_BAD_INPUT, "%s: the font has no usable size near %d pixels", font->path,
		    pixel_size);
	return true;
}
