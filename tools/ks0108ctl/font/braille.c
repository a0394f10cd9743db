// SPDX-License-Identifier: GPL-2.0
#include <sys/param.h>

#include "font/braille.h"

bool braille_is_cluttered(const struct font *font)
{
	struct glyph blank = { 0 };
	bool has_ink = font->render(font, BRAILLE_BLANK, &blank) && image_ink(&blank.image).width;

	image_free(&blank.image);
	return has_ink;
}

struct image braille_draw(uint32_t c, int width, int height)
{
	static const uint8_t bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	struct image image = image_new(width, height);
	int size = MAX(1, MIN(width / 4, height / 8));

	for (int row = 0; row < 4; row++)
		for (int column = 0; column < 2; column++)
			if (c >> bits[row][column] & 1)
				image_fill(&image, ((2 * column + 1) * width - 2 * size) / 4,
					   ((2 * row + 1) * height - 4 * size) / 8, size, size);
	return image;
}
