// SPDX-License-Identifier: GPL-2.0
#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "live/display.h"

/* The driver's default, which also serves for files and character modules. */
#define DEFAULT_RATE_HZ	30
/* Programs write a screen in several pieces. */
#define SETTLE_MS	5
#define BLANK_MS	200

static uint32_t refresh_rate(const struct target *target)
{
	uint32_t cell = 0;
	FILE *file;
	char *path;

	if (!target || !target->on_glass)
		return DEFAULT_RATE_HZ;
	path = xasprintf(FB_CLASS "/device/of_node/samsung,refresh-rate-hz", target->panel.index);
	file = fopen(path, "rbe");
	free(path);
	if (!file)
		return DEFAULT_RATE_HZ;
	if (fread(&cell, sizeof(cell), 1, file) != 1)
		cell = 0;
	fclose(file);
	return be32toh(cell) ?: DEFAULT_RATE_HZ;
}

void display_open(struct display *display)
{
	display->period = NS_PER_SECOND / refresh_rate(display->pixels);
	display->last = clock_now() - display->period;
	display->due = NEVER;
	if (display->pixels)
		display->last_canvas = image_new(display->pixels->width, display->pixels->height);
}

void display_changed(struct display *display, bool blank)
{
	int64_t settled = clock_now() + (blank ? BLANK_MS : SETTLE_MS) * NS_PER_MS;

	display->due = MIN(display->due, MAX(settled, display->last + display->period));
}

/* Returns @changed. On a terminal each picture takes the place of the last. */
static bool start(struct display *display, bool changed, bool printed)
{
	changed |= !display->has_drawn;
	if (changed && printed && isatty(STDOUT_FILENO)) {
		fputs(display->has_drawn ? "\033[H" : "\033[H\033[2J", stdout);
		fflush(stdout);
	}
	display->last = clock_now();
	display->due = NEVER;
	display->has_drawn = true;
	return changed;
}

void display_canvas(struct display *display)
{
	struct target *target = display->pixels;
	size_t size = (size_t)target->width * target->height;

	if (!start(display, memcmp(display->last_canvas.pixels, target->canvas.pixels, size) != 0,
		   !target->on_glass && (!target->output || !strcmp(target->output, "-"))))
		return;
	memcpy(display->last_canvas.pixels, target->canvas.pixels, size);
	target_present(target);
}

void display_frame(struct display *display, const struct char_frame *frame, int cursor)
{
	struct char_target *target = &display->cells->target;
	bool changed = cursor != display->last_cursor && !target->preview;

	for (int i = 0; i < frame->columns * frame->rows; i++)
		changed |= frame->cells[i].c != display->last_frame.cells[i].c;
	if (!start(display, changed, target->preview))
		return;
	display->last_frame = *frame;
	display->last_cursor = cursor;
	target->settings.cursor_cell = MAX(cursor, 0);
	char_target_present(target, frame, 0);
	fflush(stdout);
}

bool display_poll(struct display *display, struct pollfd *fds, int count, int64_t deadline)
{
	(void)display;
	return clock_poll(fds, count, deadline);
}

void display_wait(struct display *display)
{
	display_poll(display, NULL, 0, display->last + display->period);
}

void display_close(struct display *display)
{
	image_free(&display->last_canvas);
}
