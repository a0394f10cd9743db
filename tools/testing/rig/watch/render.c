// SPDX-License-Identifier: GPL-2.0

#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "render.h"

/* In pixels of the PNG. A dot fills about nine tenths of its pitch on the real module. */
#define PITCH	5
#define DOT	4
#define MARGIN	18
#define BEZEL	14

#define LCD_COLOURS	"\033[38;5;22;48;5;149m"

static bool lit(const struct picture *glass, int x, int y)
{
	return x < glass->width && y < glass->height && PIXEL(glass, x, y);
}

static void put_half_block(const struct picture *glass, int x, int y)
{
	static const char * const blocks[] = { " ", "\u2580", "\u2584", "\u2588" };

	fputs(blocks[lit(glass, x, y) | lit(glass, x, y + 1) << 1], stdout);
}

/* Two by four dots. */
static void put_braille(const struct picture *glass, int x, int y)
{
	static const int bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int dots = 0;

	for (int i = 0; i < 8; i++)
		dots |= lit(glass, x + i % 2, y + i / 2) << bits[i / 2][i % 2];
	printf("\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
}

void render_terminal(const struct picture *glass)
{
	struct winsize size = {};
	bool terminal = !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	int columns = size.ws_col ? size.ws_col : (glass->width + 7) / 8 * 4;
	bool large = columns >= glass->width && size.ws_row >= glass->height / 2 + 3;
	int step = large ? 1 : 2, strip = columns * step / 8 * 8;

	/* What does not fit across goes below. */
	for (int left = 0; strip && left < glass->width; left += strip) {
		for (int y = 0; y < glass->height; y += 2 * step) {
			fputs(terminal ? LCD_COLOURS : "", stdout);
			for (int x = left; x < left + strip && x < glass->width; x += step)
				(large ? put_half_block : put_braille)(glass, x, y);
			fputs(terminal ? "\033[0m\n" : "\n", stdout);
		}
	}
	fflush(stdout);
}

enum shade { SHADE_BEZEL, SHADE_GLASS, SHADE_DOT, SHADE_SHADOW, SHADE_LIT };

static bool in_dot(const struct picture *glass, int x, int y, bool only_lit)
{
	return x >= 0 && y >= 0 && x / PITCH < glass->width && y / PITCH < glass->height &&
	       x % PITCH < DOT && y % PITCH < DOT &&
	       (!only_lit || PIXEL(glass, x / PITCH, y / PITCH));
}

static bool between_cells(int pixel, int cell)
{
	return cell && pixel / PITCH % (cell + 1) == cell;
}

static enum shade shade_at(const struct picture *glass, struct cell_size cell, int x, int y)
{
	if (x < -MARGIN || x >= glass->width * PITCH + MARGIN ||
	    y < -MARGIN || y >= glass->height * PITCH + MARGIN)
		return SHADE_BEZEL;
	if (in_dot(glass, x, y, true))
		return SHADE_LIT;
	if (in_dot(glass, x - 2, y - 2, true))
		return SHADE_SHADOW;
	if (between_cells(x, cell.width) || between_cells(y, cell.height))
		return SHADE_GLASS;

	return in_dot(glass, x, y, false) ? SHADE_DOT : SHADE_GLASS;
}

bool render_png(const struct picture *glass, struct cell_size cell, const char *path)
{
	static const uint8_t colours[][3] = {
		[SHADE_BEZEL] = { 28, 30, 32 },
		[SHADE_GLASS] = { 172, 204, 62 },
		[SHADE_DOT] = { 161, 194, 58 },
		[SHADE_SHADOW] = { 134, 166, 52 },
		[SHADE_LIT] = { 24, 44, 36 },
	};
	int edge = MARGIN + BEZEL;
	int width = glass->width * PITCH + 2 * edge, height = glass->height * PITCH + 2 * edge;
	png_image image = {
		.version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB_COLORMAP,
		.width = width, .height = height, .colormap_entries = ARRAY_COUNT(colours),
	};
	uint8_t *shades = malloc((size_t)width * height);
	bool saved;

	for (int i = 0; shades && i < width * height; i++)
		shades[i] = shade_at(glass, cell, i % width - edge, i / width - edge);
	saved = shades && png_image_write_to_file(&image, path, 0, shades, 0, colours);
	if (!saved)
		fprintf(stderr, "cannot save %s: %s\n", path, image.message);
	free(shades);

	return saved;
}
