// SPDX-License-Identifier: GPL-2.0
/* Makes a CMYK JPEG, which netpbm cannot, of the raw greys on standard input. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

int main(int argc, char **argv)
{
	struct jpeg_compress_struct jpeg;
	struct jpeg_error_mgr errors;
	JSAMPLE *row;
	int flip;

	if (argc != 4) {
		fputs("usage: mkcmyk WIDTH HEIGHT adobe|ycck|plain <greys >file.jpg\n", stderr);
		return 2;
	}
	jpeg.err = jpeg_std_error(&errors);
	jpeg_create_compress(&jpeg);
	jpeg_stdio_dest(&jpeg, stdout);
	jpeg.image_width = strtoul(argv[1], NULL, 10);
	jpeg.image_height = strtoul(argv[2], NULL, 10);
	jpeg.input_components = 4;
	jpeg.in_color_space = JCS_CMYK;
	jpeg_set_defaults(&jpeg);
	jpeg_set_quality(&jpeg, 95, TRUE);
	if (!strcmp(argv[3], "ycck"))
		jpeg_set_colorspace(&jpeg, JCS_YCCK);
	jpeg.write_Adobe_marker = strcmp(argv[3], "plain") != 0;
	flip = jpeg.write_Adobe_marker ? 0 : 255;

	jpeg_start_compress(&jpeg, TRUE);
	row = calloc(jpeg.image_width, 4);
	if (!row)
		return 1;
	while (jpeg.next_scanline < jpeg.image_height) {
		/* The upper half is printed with black ink, the lower with the three colours. */
		int black_ink = jpeg.next_scanline < jpeg.image_height / 2;

		for (size_t x = 0; x < jpeg.image_width; x++) {
			int grey = getchar();

			memset(row + 4 * x, (black_ink ? 255 : grey) ^ flip, 3);
			row[4 * x + 3] = (black_ink ? grey : 255) ^ flip;
		}
		jpeg_write_scanlines(&jpeg, &row, 1);
	}
	jpeg_finish_compress(&jpeg);
	jpeg_destroy_compress(&jpeg);
	free(row);
	return 0;
}
