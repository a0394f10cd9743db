// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <strings.h>
#include <unistd.h>

#include "decode/decode.h"
#include "live/follow.h"
#include "text/marquee.h"

#define DEFAULT_TAB_SPACES	8
#define DEFAULT_SPEED		20
#define DEFAULT_CELL_SPEED	3

enum {
	OPT_FONT = OPT_AFTER_TARGET,
	OPT_FONT_SIZE,
	OPT_LINE_HEIGHT,
	OPT_VALIGN,
	OPT_WRAP,
	OPT_TAB_WIDTH,
	OPT_SPEED,
	OPT_LOOPS,
	OPT_OFFSET,
	OPT_STRICT,
};

static const struct option options[] = {
	TARGET_OPTIONS,
	CHAR_TEXT_OPTIONS,
	{ "file", required_argument, NULL, 'f' },
	{ "follow", no_argument, NULL, 'F' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "font", required_argument, NULL, OPT_FONT },
	{ "font-size", required_argument, NULL, OPT_FONT_SIZE },
	{ "line-height", required_argument, NULL, OPT_LINE_HEIGHT },
	{ "align", required_argument, NULL, 'a' },
	{ "valign", required_argument, NULL, OPT_VALIGN },
	{ "wrap", required_argument, NULL, OPT_WRAP },
	{ "tab-width", required_argument, NULL, OPT_TAB_WIDTH },
	{ "invert", no_argument, NULL, 'i' },
	{ "marquee", no_argument, NULL, 'm' },
	{ "speed", required_argument, NULL, OPT_SPEED },
	{ "loops", required_argument, NULL, OPT_LOOPS },
	{ "offset", required_argument, NULL, OPT_OFFSET },
	{ "strict", no_argument, NULL, OPT_STRICT },
	{ 0 }
};

struct job {
	const char *path, *encoding;
	const char *font_names[FONTSET_MAX_NAMED];
	int font_count, font_size;
	struct page_style style;
	int speed, loops;
	int offset;		/* -1 unless one still step of the marquee is wanted */
	bool strict, follow;
	struct target target;
	struct page page;
	const char *pixel_option;	/* the last one given that needs a graphic panel */
	struct char_text cells;
};

static enum alignment parse_alignment(const char *option, const char *value, const char *choices)
{
	if (!strcasecmp(value, "center") || !strcasecmp(value, "centre") ||
	    !strcasecmp(value, "middle"))
		return ALIGN_MIDDLE;
	return cli_choice(option, value, choices);
}

static void take_option(struct job *job, int opt)
{
	switch (opt) {
	case 'f':
		if (job->path)
			cli_usage_error("--file takes one file; join several with cat");
		job->path = optarg;
		break;
	case 'F':
		job->follow = true;
		break;
	case 'e':
		job->encoding = optarg;
		break;
	case OPT_FONT:
		if (job->font_count == FONTSET_MAX_NAMED)
			cli_usage_error("at most %d fonts can be named", FONTSET_MAX_NAMED);
		job->font_names[job->font_count++] = optarg;
		break;
	case OPT_FONT_SIZE:
		job->pixel_option = "--font-size";
		job->font_size = cli_number("--font-size", optarg, FONTSET_MIN_SIZE,
					    FONTSET_MAX_SIZE);
		break;
	case OPT_LINE_HEIGHT:
		job->pixel_option = "--line-height";
		job->style.line_height = cli_number("--line-height", optarg, 1, FONTSET_MAX_SIZE);
		break;
	case 'a':
		job->style.align = parse_alignment("--align", optarg, "left|center|right");
		break;
	case OPT_VALIGN:
		job->style.valign = parse_alignment("--valign", optarg, "top|middle|bottom");
		break;
	case OPT_WRAP:
		job->style.wrap = cli_choice("--wrap", optarg, WRAP_CHOICES);
		break;
	case OPT_TAB_WIDTH:
		job->style.tab_spaces = cli_number("--tab-width", optarg, 1, 32);
		break;
	case 'i':
		job->pixel_option = "--invert";
		job->style.invert = true;
		break;
	case 'm':
		job->style.marquee = true;
		break;
	case OPT_SPEED:
		job->speed = cli_number("--speed", optarg, 1, 1000);
		break;
	case OPT_LOOPS:
		job->loops = cli_number("--loops", optarg, 1, INT_MAX);
		break;
	case OPT_OFFSET:
		job->offset = cli_number("--offset", optarg, 0, INT_MAX);
		break;
	default:
		job->strict = true;
	}
}

static struct decoded read_text(const struct job *job, int count, char **words)
{
	struct decoded input;

	if (!count && !job->path && isatty(STDIN_FILENO))
		note("type the text, then Ctrl-D");
	input = count ? decode_arguments(count, words, job->encoding) :
			decode_file(job->path ?: "-", job->encoding);
	if (!input.text.length)
		warning("the text is empty, so the picture is blank");
	return input;
}

static void show(void *context, int offset)
{
	struct job *job = context;

	page_draw(&job->page, offset);
	target_present(&job->target);
}

/* @marquee has the default speed. It runs only if the text goes on the glass. */
static int present(const struct job *job, struct marquee *marquee, bool complete, bool on_glass)
{
	if (job->strict && !complete) {
		note("nothing was drawn, because of --strict");
		return STATUS_INCOMPLETE;
	}

	marquee->speed = job->speed ? job->speed : marquee->speed;
	marquee->loops = job->loops;
	if (job->offset >= 0)
		marquee->show(marquee->context, job->offset % marquee->period);
	else if (job->style.marquee && on_glass)
		marquee_run(marquee);
	else
		marquee->show(marquee->context, 0);
	return STATUS_OK;
}

static int in_pixels(struct job *job, int count, char **words)
{
	struct marquee marquee = { .speed = DEFAULT_SPEED, .show = show, .context = job };
	struct fontset fonts;
	struct decoded input;
	int status;

	target_open(&job->target);
	fontset_open(&fonts, job->font_names, job->font_count, job->font_size);
	input = read_text(job, count, words);
	page_open(&job->page, &input.text, &fonts, &job->target.canvas, &job->style);
	marquee.period = page_period(&job->page);
	status = present(job, &marquee, page_report(&job->page) && input.complete,
			 job->target.on_glass);

	page_close(&job->page);
	text_free(&input.text);
	fontset_close(&fonts);
	target_close(&job->target);
	return status;
}

static int in_cells(struct job *job, int count, char **words)
{
	struct marquee marquee = {
		.speed = DEFAULT_CELL_SPEED, .show = char_text_show, .context = &job->cells,
	};
	struct decoded input;
	bool complete;
	int status;

	char_text_prepare(&job->cells, &job->style, job->font_names, job->font_count);
	input = read_text(job, count, words);
	complete = char_text_set(&job->cells, &input.text, &job->style) && input.complete;
	marquee.period = job->cells.page.period;
	status = present(job, &marquee, complete, !job->cells.target.preview);

	char_text_close(&job->cells);
	text_free(&input.text);
	return status;
}

static int follow(struct job *job, bool cells)
{
	const char *path = job->path ?: "-";
	struct fontset fonts;

	if (cells) {
		char_text_prepare(&job->cells, &job->style, job->font_names, job->font_count);
		follow_file(path, job->encoding, &(struct display){ .cells = &job->cells }, NULL,
			    &job->style);
		char_text_close(&job->cells);
		return STATUS_OK;
	}
	target_open(&job->target);
	fontset_open(&fonts, job->font_names, job->font_count, job->font_size);
	follow_file(path, job->encoding, &(struct display){ .pixels = &job->target }, &fonts,
		    &job->style);
	fontset_close(&fonts);
	target_close(&job->target);
	return STATUS_OK;
}

static int run(int argc, char **argv)
{
	struct job job = {
		.font_size = FONTSET_PIXEL_SIZE,
		.style.tab_spaces = DEFAULT_TAB_SPACES,
		.offset = -1,
	};
	bool cells;
	int opt;

	while ((opt = target_next_option(&job.target, argc, argv, options)) != -1)
		if (!char_text_option(&job.cells, opt))
			take_option(&job, opt);
	if (job.path && optind < argc)
		cli_usage_error("give the text as arguments or with --file, not both");
	if (!job.style.marquee && (job.speed || job.loops || job.offset >= 0))
		cli_usage_error("--speed, --loops and --offset go with --marquee");
	if (job.follow && (optind < argc || job.style.marquee || job.strict))
		cli_usage_error("--follow draws a pipe as it comes, so it takes no words, "
				"--marquee or --strict");

	cells = char_target_chosen(&job.cells.target, &job.target, job.pixel_option);
	if (job.follow)
		return follow(&job, cells);
	if (cells)
		return in_cells(&job, argc - optind, argv + optind);
	return in_pixels(&job, argc - optind, argv + optind);
}

const struct command cmd_text = {
	.name = "text",
	.summary = "show text: still, as a marquee, or as a pipe gives it",
	.help = "Usage: ks0108ctl text [OPTION]... [WORD]...\n"
		"Show the words, a file or standard input (up to 1 MiB), from the top left.\n"
		"UTF-8, UTF-16 and GBK/GB18030 are detected. The default font has Chinese.\n\n"
		"  -f, --file FILE      read the text from FILE\n"
		"  -F, --follow         draw each line as it comes, and scroll; a form feed or\n"
		"                       'clear' starts a new screen\n"
		"  -e, --encoding NAME  the text's encoding, such as Big5 or Latin-1\n"
		"      --font FONT      a name such as 5x8, a family, 'default', or a BDF, PCF,\n"
		"                       PSF, TTF, OTF, HZK16, HZK12 or ASC16 file; FILE:FACE for\n"
		"                       a collection; repeat it to fill in what the first lacks\n"
		"      --font-size N    the size of a scalable font in pixels (16)\n"
		"      --line-height N  pixels from one line to the next (the font's height)\n"
		"  -a, --align HOW      left, center or right\n"
		"      --valign HOW     top, middle or bottom\n"
		"      --wrap HOW       edge (the default), word or none\n"
		"      --tab-width N    spaces from one tab stop to the next (8)\n"
		"  -i, --invert         unlit text on a lit ground\n"
		"  -m, --marquee        scroll long lines instead of wrapping, until Ctrl-C\n"
		"      --speed N        of the marquee, in pixels a second (20)\n"
		"      --loops N        stop the marquee after N rounds\n"
		"      --offset N       draw the marquee once, moved by N pixels\n"
		"      --strict         if any of the text would be missing, cut or out of\n"
		"                       order, draw nothing and exit with 5\n"
		TARGET_HELP CHAR_TEXT_HELP,
	.run = run,
};
