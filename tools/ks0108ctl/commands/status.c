// SPDX-License-Identifier: GPL-2.0
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "live/display.h"
#include "status/cells.h"
#include "status/fields.h"
#include "status/pixels.h"

/* Loads and rates need two readings. */
#define FIRST_SAMPLE_NS	(250 * NS_PER_MS)
#define TURN_NS		(4 * NS_PER_SECOND)
/* The Pi's driver reports a dip for two seconds, and nobody is looking just then. */
#define ALARM_POLL_NS	NS_PER_SECOND
#define ALARM_HOLD_NS	(60 * NS_PER_SECOND)
#define LONGEST_SECONDS	(366 * 24 * 3600.0)

enum { OPT_FIELDS = OPT_AFTER_TARGET, OPT_INTERVAL, OPT_ONCE };

static const struct option options[] = {
	TARGET_OPTIONS,
	CHAR_GLYPH_OPTIONS,
	{ "fields", required_argument, NULL, OPT_FIELDS },
	{ "interval", required_argument, NULL, OPT_INTERVAL },
	{ "once", no_argument, NULL, OPT_ONCE },
	{ "invert", no_argument, NULL, 'i' },
	{ 0 }
};

struct job {
	const char *list;
	int64_t interval;
	bool invert;
	struct target target;
	struct char_text cells;
	struct display display;
	struct type type;
	struct fields fields;
	struct screen screen;
};

/* As sleep(1) takes it, which is what /etc/default/ks0108-status has always held. */
static int64_t parse_interval(const char *text)
{
	static const char units[] = "smhd";
	static const int factors[] = { 1, 60, 3600, 24 * 3600 };
	char *end;
	double seconds = strtod(text, &end);
	bool is_number = end != text;

	if (*end && strchr(units, *end))
		seconds *= factors[strchr(units, *end++) - units];
	if (!is_number || *end || !(seconds >= 0 && seconds <= LONGEST_SECONDS))
		cli_usage_error("--interval takes a time of up to a year, such as 5, 0.5 or 1m; "
				"not '%s'", text);
	return (int64_t)(seconds * NS_PER_SECOND);
}

static void draw(struct job *job)
{
	if (job->display.cells) {
		struct char_frame frame = cells_draw(&job->cells.set, &job->screen,
						     &job->cells.target.module);

		display_frame(&job->display, &frame, -1);
		return;
	}
	pixels_draw(&job->type, &job->screen, &job->target.canvas);
	if (job->invert)
		image_invert(&job->target.canvas);
	display_canvas(&job->display);
}

static void show_once(struct job *job)
{
	clock_poll(NULL, 0, clock_now() + FIRST_SAMPLE_NS);
	fields_read(&job->fields, &job->screen);
	fields_report(&job->fields);
	job->screen.low_voltage = machine_voltage_is_low();
	draw(job);
}

static void on_hangup(int number)
{
	(void)number;
	raise(SIGTERM);
}

/* A terminal that closes stops us as properly as Ctrl-C does, unless nohup started us. */
static int catch_stop(void)
{
	int fd = clock_stop_fd();

	if (signal(SIGHUP, on_hangup) == SIG_IGN)
		signal(SIGHUP, SIG_IGN);
	return fd;
}

static void keep_showing(struct job *job)
{
	struct pollfd stop = { catch_stop(), POLLIN, 0 };
	int64_t due = clock_now() + FIRST_SAMPLE_NS, turn_due = NEVER, alarm_ends = 0;

	while (!display_poll(&job->display, &stop, 1, MIN(due, clock_now() + ALARM_POLL_NS))) {
		int64_t now = clock_now();
		bool was_low = job->screen.low_voltage;

		if (machine_voltage_is_low())
			alarm_ends = now + ALARM_HOLD_NS;
		job->screen.low_voltage = now < alarm_ends;
		if (now < due && job->screen.low_voltage == was_low)
			continue;
		if (now >= due) {
			fields_read(&job->fields, &job->screen);
			if (turn_due == NEVER)
				fields_report(&job->fields);
			job->screen.turn += due >= turn_due;
			if (due >= turn_due || turn_due == NEVER)
				turn_due = due + TURN_NS;
			due += MAX(job->interval, job->display.period);
			/* Updates that were missed, as after Ctrl-Z, are not made up for. */
			if (due < now)
				due = now + MAX(job->interval, job->display.period);
		}
		draw(job);
	}
	fields_stopped(&job->fields, &job->screen);
	draw(job);
	close(stop.fd);
}

/* Returns the fields that suit the glass. */
static const char *open_glass(struct job *job)
{
	if (char_target_chosen(&job->cells.target, &job->target, job->invert ? "--invert" : NULL)) {
		job->display.cells = &job->cells;
		char_text_prepare(&job->cells, &(struct page_style){ 0 }, NULL, 0);
		cells_prepare(&job->cells.set);
		return cells_default_fields(&job->cells.target.module);
	}
	job->display.pixels = &job->target;
	target_open(&job->target);
	return pixels_default_fields(&job->target.canvas);
}

static int run(int argc, char **argv)
{
	struct job job = { .interval = NS_PER_SECOND };
	const char *usual;
	int opt;

	while ((opt = target_next_option(&job.target, argc, argv, options)) != -1) {
		if (opt == OPT_FIELDS)
			job.list = optarg;
		else if (opt == OPT_INTERVAL)
			job.interval = parse_interval(optarg);
		else if (opt == OPT_ONCE)
			job.display.once = true;
		else if (opt == 'i')
			job.invert = true;
		else
			char_text_option(&job.cells, opt);
	}
	cli_no_operands(argc, argv);

	usual = open_glass(&job);
	job.screen.is_default = !job.list;
	fields_open(&job.fields, job.list ?: usual);
	fields_read(&job.fields, &job.screen);
	display_open(&job.display);
	if (job.display.once)
		show_once(&job);
	else
		keep_showing(&job);

	display_close(&job.display);
	fields_close(&job.fields);
	type_close(&job.type);
	if (job.display.cells)
		char_text_close(&job.cells);
	else
		target_close(&job.target);
	return STATUS_OK;
}

const struct command cmd_status = {
	.name = "status",
	.summary = "keep the machine's name, address, load and temperature in view",
	.help = "Usage: ks0108ctl status [OPTION]...\n"
		"Show how the machine is doing, until Ctrl-C; then the glass says 'Stopped'.\n"
		"What cannot be read is left out. A Pi's low voltage is always shown.\n\n"
		"      --fields LIST    what to show, in order and with commas between:\n"
		"                         host[=NAME], address[=INTERFACE], time, date, temp,\n"
		"                         cpu, memory, disk[=FOLDER], graph, net[=INTERFACE],\n"
		"                         uptime, load, file=FILE (its first line)\n"
		"                       Those that do not fit take turns.\n"
		"      --interval TIME  seconds from one update to the next (1)\n"
		"      --once           draw one picture, and end\n"
		"  -i, --invert         unlit on a lit ground\n"
		TARGET_HELP CHAR_TARGET_HELP CHAR_GLYPH_HELP,
	.run = run,
};
