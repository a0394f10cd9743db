// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "device/target.h"
#include "picture/dither.h"
#include "picture/scale.h"

static bool is_blank(const struct image *image)
{
	return !memchr(image->pixels, PIXEL_LIT, (size_t)image->width * image->height);
}

static int run(int argc, char **argv)
{
	enum { OPT_SCALE = OPT_AFTER_TARGET, OPT_DITHER, OPT_THRESHOLD };
	static const struct option options[] = {
		TARGET_OPTIONS,
		{ "scale", required_argument, NULL, OPT_SCALE },
		{ "dither", required_argument, NULL, OPT_DITHER },
		{ "threshold", required_argument, NULL, OPT_THRESHOLD },
		{ "invert", no_argument, NULL, 'i' },
		{ 0 }
	};
	enum scaling scaling = SCALE_FIT;
	struct picture picture = { 0 };
	struct target target = { 0 };
	int opt, level = PIXEL_MIDDLE;
	struct image scaled;
	bool diffuse = true;
	const char *path;

	while ((opt = target_next_option(&target, argc, argv, options)) != -1) {
		switch (opt) {
		case OPT_SCALE:
			scaling = cli_choice("--scale", optarg, SCALING_CHOICES);
			break;
		case OPT_DITHER:
			diffuse = cli_choice("--dither", optarg, "threshold|diffusion");
			break;
		case OPT_THRESHOLD:
			level = cli_number("--threshold", optarg, 1, PIXEL_LIT);
			diffuse = false;
			break;
		default:
			picture.invert = true;
		}
	}
	path = cli_operand(argc, argv);
	if (!path)
		cli_usage_error("name the picture to show, or '-' for standard input");

	target_open(&target);
	if (scaling != SCALE_NONE)
		picture.enough = 2 * (target.width > target.height ? target.width : target.height);
	picture_read(&picture, path);
	scaled = scale_picture(&picture, scaling, target.width, target.height);
	image_free(&picture.image);

	if (diffuse)
		dither_diffuse(&scaled);
	else
		dither_threshold(&scaled, level);
	if (picture.transparent && is_blank(&scaled))
		warning("%s: no pixel is lit; for a drawing on a transparent ground, "
			"try %s --invert",
			picture.name, picture.invert ? "without" : "with");

	image_stamp(&target.canvas, &scaled, (target.width - scaled.width) / 2,
		    (target.height - scaled.height) / 2);
	image_free(&scaled);
	target_present(&target);
	target_close(&target);
	return STATUS_OK;
}

const struct command cmd_show = {
	.name = "show",
	.summary = "show a PNG, JPEG or PNM picture",
	.help = "Usage: ks0108ctl show [OPTION]... FILE\n"
		"Show a PNG, JPEG or PNM picture of up to 64 megapixels ('-' is standard input).\n"
		"White is lit, and so is 1 in a PBM; transparent parts are unlit.\n\n"
		"      --scale HOW      fit (the default), fill (crops), stretch or none\n"
		"      --dither HOW     diffusion (the default; photos) or threshold (line art)\n"
		"      --threshold N    light what is at least this bright, 1 to 255 (128)\n"
		"  -i, --invert         light the dark parts instead\n"
		TARGET_HELP,
	.run = run,
};
