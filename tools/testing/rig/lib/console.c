// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <linux/kd.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "fb.h"

/* The console's format: 32 rows a glyph, leftmost pixel in the top bit. */
static uint8_t glyphs[256][32];
static int glyph_width, glyph_height;

int console_open(const struct fb *fb)
{
	struct fb_con2fbmap map = { .console = 1, .framebuffer = fb->number };
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);

	if (tty >= 0 && !ioctl(fb->fd, FBIOPUT_CON2FBMAP, &map) && dprintf(tty, "\033c\033[?25l") > 0)
		return tty;

	if (tty >= 0)
		close(tty);

	return -1;
}

bool console_set_font(int tty, int width, int height)
{
	struct console_font_op font = {
		.op = KD_FONT_OP_SET, .width = width, .height = height,
		.charcount = 256, .data = &glyphs[0][0],
	};

	glyph_width = width;
	glyph_height = height;
	for (int c = 0; c < 256; c++)
		for (int y = 0; y < 32; y++)
			glyphs[c][y] = c == ' ' || y >= height ? 0 : random_below(256) << (8 - width);

	return !ioctl(tty, KDFONTOP, &font);
}

void console_expect(struct picture *picture, int column, int row, const char *text, bool reverse)
{
	for (; *text; text++, column++)
		for (int y = 0; y < glyph_height; y++)
			for (int x = 0; x < glyph_width; x++)
				PIXEL(picture, column * glyph_width + x, row * glyph_height + y) =
					(glyphs[(uint8_t)*text][y] >> (7 - x) & 1) != reverse;
}
