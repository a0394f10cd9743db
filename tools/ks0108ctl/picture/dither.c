// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "picture/dither.h"

/* Greys this near to black or white are solid, or JPEG noise would speckle a plain ground. */
#define SOLID_MARGIN 12

void dither_threshold(struct image *image, int level)
{
	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		image->pixels[i] = image->pixels[i] >= level ? PIXEL_LIT : 0;
}

/* Floyd-Steinberg, with every other row backwards so that no diagonal grain builds up. */
void dither_diffuse(struct image *image)
{
	/* Errors in sixteenths, with a spare cell at each end of both rows. */
	size_t cells = image->width + 2;
	int *errors = xcalloc(2 * cells, sizeof(*errors));

	for (int y = 0; y < image->height; y++) {
		int *here = errors + y % 2 * cells + 1, *below = errors + (y + 1) % 2 * cells + 1;
		int ahead = y % 2 ? -1 : 1;

		memset(below - 1, 0, cells * sizeof(*errors));
		for (int i = 0; i < image->width; i++) {
			int x = ahead > 0 ? i : image->width - 1 - i;
			uint8_t *pixel = image_at(image, x, y);
			bool solid = *pixel <= SOLID_MARGIN || *pixel >= PIXEL_LIT - SOLID_MARGIN;
			int wanted = *pixel + (solid ? 0 : here[x] / 16), error;

			*pixel = wanted >= PIXEL_MIDDLE ? PIXEL_LIT : 0;
			error = solid ? 0 : wanted - *pixel;
			here[x + ahead] += 7 * error;
			below[x - ahead] += 3 * error;
			below[x] += 5 * error;
			below[x + ahead] += error;
		}
	}
	free(errors);
}
