// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "device/target.h"
#include "picture/dither.h"
#include "picture/scale.h"
#include "picture/sharp.h"

enum dither { DITHER_THRESHOLD, DITHER_DIFFUSION, DITHER_AUTO };

/* As it goes on the glass, a bit a pixel. */
struct frame {
	uint8_t *bits;
	int delay_ms;
};

struct job {
	enum scaling scaling;
	enum dither dither;
	int level, loops;
	struct target target;
	struct frame *frames;
	int count;
	bool any_lit;
};

static void reduce(const struct job *job, const struct picture *picture, struct image *scaled,
		   double scale)
{
	if (job->dither == DITHER_THRESHOLD)
		dither_threshold(scaled, job->level);
	else if (job->dither == DITHER_DIFFUSION || scale == 0 || !sharpen(picture, scaled, scale))
		dither_diffuse(scaled);
}

/* Every frame is made ready before the first is drawn, since the last may be damaged. */
static void add_frame(struct picture *picture)
{
	struct job *job = picture->context;
	struct image *canvas = &job->target.canvas, scaled;
	double scale;

	if (job->count && !job->target.on_glass)
		return;
	scaled = scale_picture(picture, job->scaling, canvas->width, canvas->height, &scale);
	reduce(job, picture, &scaled, scale);
	job->any_lit |= image_ink(&scaled).width > 0;
	image_clear(canvas);
	image_stamp(canvas, &scaled, (canvas->width - scaled.width) / 2,
		    (canvas->height - scaled.height) / 2);
	image_free(&scaled);

	job->frames = xreallocarray(job->frames, job->count + 1, sizeof(*job->frames));
	job->frames[job->count++] = (struct frame){ image_to_bits(canvas), picture->delay_ms };
}

static void present(struct job *job, const struct frame *frame)
{
	struct image *canvas = &job->target.canvas;

	image_free(canvas);
	*canvas = image_from_bits(frame->bits, canvas->width, canvas->height,
				  (canvas->width + 7) / 8);
	target_present(&job->target);
}

/* The clock sets the frame, so that a slow bus drops some instead of falling behind. */
static void play(struct job *job)
{
	int64_t total = job->loops ? (int64_t)job->loops * job->count : INT64_MAX;
	int64_t end = clock_now();

	clock_catch_stop();
	for (int64_t i = 0; i < total; i++) {
		const struct frame *frame = &job->frames[i % job->count];

		end += frame->delay_ms * NS_PER_MS;
		if (clock_now() < end || i == total - 1)
			present(job, frame);
		if (!clock_wait(end))
			return;
	}
}

static int run(int argc, char **argv)
{
	enum { OPT_SCALE = OPT_AFTER_TARGET, OPT_DITHER, OPT_THRESHOLD, OPT_LOOPS };
	static const struct option options[] = {
		TARGET_OPTIONS,
		{ "scale", required_argument, NULL, OPT_SCALE },
		{ "dither", required_argument, NULL, OPT_DITHER },
		{ "threshold", required_argument, NULL, OPT_THRESHOLD },
		{ "invert", no_argument, NULL, 'i' },
		{ "loops", required_argument, NULL, OPT_LOOPS },
		{ 0 }
	};
	struct job job = { .scaling = SCALE_FIT, .dither = DITHER_AUTO, .level = PIXEL_MIDDLE };
	struct picture picture = { .on_frame = add_frame, .context = &job };
	struct target *target = &job.target;
	const char *path;
	int opt;

	while ((opt = target_next_option(target, argc, argv, options)) != -1) {
		switch (opt) {
		case OPT_SCALE:
			job.scaling = cli_choice("--scale", optarg, SCALING_CHOICES);
			break;
		case OPT_DITHER:
			job.dither = cli_choice("--dither", optarg, "threshold|diffusion|auto");
			break;
		case OPT_THRESHOLD:
			job.level = cli_number("--threshold", optarg, 1, PIXEL_LIT);
			job.dither = DITHER_THRESHOLD;
			break;
		case OPT_LOOPS:
			job.loops = cli_number("--loops", optarg, 1, INT_MAX);
			break;
		default:
			picture.invert = true;
		}
	}
	path = cli_operand(argc, argv);
	if (!path)
		cli_usage_error("name the picture to show, or '-' for standard input");

	target_open(target);
	if (job.scaling != SCALE_NONE)
		picture.enough = 2 * (target->width > target->height ? target->width :
								       target->height);
	picture_read(&picture, path);
	if (picture.transparent && !job.any_lit)
		warning("%s: no pixel is lit; for a drawing on a transparent ground, "
			"try %s --invert",
			picture.name, picture.invert ? "without" : "with");

	if (job.count > 1)
		play(&job);
	else
		present(&job, job.frames);
	for (int i = 0; i < job.count; i++)
		free(job.frames[i].bits);
	free(job.frames);
	target_close(target);
	return STATUS_OK;
}

const struct command cmd_show = {
	.name = "show",
	.summary = "show a picture, or play an animated GIF",
	.help = "Usage: ks0108ctl show [OPTION]... FILE\n"
		"Show a PNG, JPEG, PNM, BMP, XBM or GIF picture of up to 64 megapixels ('-' is\n"
		"standard input). White is lit, and so is 1 in a PBM or XBM; transparent parts\n"
		"are unlit. An animated GIF plays until Ctrl-C; a file gets its first frame.\n\n"
		"      --scale HOW      fit (the default), fill (crops), stretch or none\n"
		"      --dither HOW     diffusion (photos), threshold (line art) or auto (the\n"
		"                       default: diffusion, but two colours stay sharp)\n"
		"      --threshold N    light what is at least this bright, 1 to 255 (128)\n"
		"  -i, --invert         light the dark parts instead\n"
		"      --loops N        stop an animation after N rounds\n"
		TARGET_HELP,
	.run = run,
};
