// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "base/infile.h"
#include "font/font.h"

#define FONT_MAX_MIB	64
#define READ_CHUNK	(1024U * 1024)

/* FreeType can read gzip too, but starts again at each seek back, which takes seconds on a Pi. */
static void read_font(struct font *font)
{
	const char *name;
	FILE *file = infile_open(font->path, &name);
	gzFile stream = gzdopen(dup(fileno(file)), "rb");
	int got, err;

	if (!stream)
		die_errno("cannot read %s", name);
	do {
		if (font->size > (size_t)FONT_MAX_MIB << 20)
			die(STATUS_BAD_INPUT, "%s: past the limit of %d MiB for a font", name,
			    FONT_MAX_MIB);
		font->data = xreallocarray(font->data, font->size + READ_CHUNK, 1);
		got = gzread(stream, font->data + font->size, READ_CHUNK);
		font->size += got > 0 ? got : 0;
	} while (got > 0);

	gzerror(stream, &err);
	if (err)
		die(STATUS_BAD_INPUT, "cannot read %s: %s", name,
		    err == Z_ERRNO ? strerror(errno) : "it is truncated or damaged");
	gzclose(stream);
	infile_close(file);
}

/* A raw font has only its size to show, and a font of another kind may be cut to that size. */
static bool has_font_signature(const struct font *font)
{
	static const char signatures[][4] = {
		{ 0, 1, 0, 0 }, { 1, 'f', 'c', 'p' }, { 'O', 'T', 'T', 'O' },
		{ 't', 't', 'c', 'f' }, { 'S', 'T', 'A', 'R' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(signatures); i++)
		if (font->size >= 4 && !memcmp(font->data, signatures[i], 4))
			return true;
	return false;
}

void font_open(struct font *font, const char *path, int pixel_size)
{
	*font = (struct font){ .path = xasprintf("%s", path) };
	read_font(font);
	if (font_open_freetype(font, pixel_size))
		return;
	if (has_font_signature(font))
		die(STATUS_BAD_INPUT, "%s: the font is truncated or damaged; copy it again", path);
	if (!font_open_raw(font))
		die(STATUS_BAD_INPUT,
		    "%s: not a BDF, PCF, TrueType or OpenType font, and at %zu bytes it is "
		    "truncated or is not HZK16 (261696 bytes or a little more) or ASC16 (2048 or "
		    "4096)",
		    path, font->size);
}

void font_close(struct font *font)
{
	if (font->release)
		font->release(font);
	if (font->encoder)
		iconv_close(font->encoder);
	free(font->data);
	free(font->path);
}
