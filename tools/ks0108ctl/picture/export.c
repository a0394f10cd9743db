// SPDX-License-Identifier: GPL-2.0
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/cli.h"
#include "base/outfile.h"
#include "picture/export.h"

enum format export_format(const char *name, const char *path)
{
	static const char *const others[] = {
		".bmp", ".gif", ".jpeg", ".jpg", ".pgm", ".ppm", ".tif", ".tiff", ".webp",
	};
	const char *suffix;

	if (name)
		return cli_choice("--format", name, FORMAT_CHOICES);
	if (!path || (!strcmp(path, "-") && isatty(STDOUT_FILENO)))
		return FORMAT_TERMINAL;

	suffix = strrchr(path, '.');
	if (!suffix)
		return FORMAT_PBM;
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcasecmp(suffix, others[i]))
			cli_usage_error("%s: cannot write %s files; name it .png or .pbm", path,
					suffix);
	return strcasecmp(suffix, ".png") ? FORMAT_PBM : FORMAT_PNG;
}

static void put_pbm(FILE *to, const struct image *image)
{
	uint8_t *bits = image_to_bits(image);

	fprintf(to, "P4\n%d %d\n", image->width, image->height);
	fwrite(bits, (image->width + 7) / 8, image->height, to);
	free(bits);
}

static void put_png(FILE *to, const struct image *image)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&png, to, 0, image->pixels, 0, NULL))
		die(STATUS_FAILED, "cannot make a PNG: %s", png.message);
}

/* One character shows 1x2 pixels. */
static void put_blocks(FILE *to, const struct image *image)
{
	static const char *const blocks[] = { " ", "\u2580", "\u2584", "\u2588" };

	for (int y = 0; y < image->height; y += 2) {
		for (int x = 0; x < image->width; x++)
			fputs(blocks[image_is_lit(image, x, y) + 2 * image_is_lit(image, x, y + 1)],
			      to);
		fputc('\n', to);
	}
}

/* One character shows 2x4 pixels. */
static void put_braille(FILE *to, const struct image *image)
{
	static const int dot_bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };

	for (int y = 0; y < image->height; y += 4) {
		for (int x = 0; x < image->width; x += 2) {
			int dots = 0;

			for (int i = 0; i < 8; i++)
				if (image_is_lit(image, x + i % 2, y + i / 2))
					dots |= 1 << dot_bits[i / 2][i % 2];
			/* U+2800 + dots, in UTF-8 */
			fprintf(to, "\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 63));
		}
		fputc('\n', to);
	}
}

static bool wider_than_terminal(const struct image *image)
{
	struct winsize size;

	return !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col &&
	       size.ws_col < image->width;
}

void export_image(const struct image *image, enum format format, const char *path)
{
	static void (*const writers[])(FILE *, const struct image *) = {
		[FORMAT_PBM] = put_pbm,
		[FORMAT_PNG] = put_png,
		[FORMAT_TERMINAL] = put_blocks,
		[FORMAT_BRAILLE] = put_braille,
	};
	size_t size;
	char *data;
	FILE *memory = open_memstream(&data, &size);

	if (!memory)
		die_errno("cannot encode the picture");
	if (!path)
		path = "-";
	if (format == FORMAT_TERMINAL && !strcmp(path, "-") && wider_than_terminal(image))
		format = FORMAT_BRAILLE;
	writers[format](memory, image);
	if (fclose(memory))
		die_errno("cannot encode the picture");
	outfile_write(path, data, size);
	free(data);
}
