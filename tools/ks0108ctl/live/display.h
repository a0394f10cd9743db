/* SPDX-License-Identifier: GPL-2.0 */
/* Where a changing text goes, in pixels or in a character module's cells, and how often. */
#ifndef KS0108CTL_LIVE_DISPLAY_H
#define KS0108CTL_LIVE_DISPLAY_H

#include "base/clock.h"
#include "hd44780/text.h"

struct display {
	/* Set by the caller: one of the two, open or prepared. */
	struct target *pixels;
	struct char_text *cells;

	int64_t period, last;
	int64_t due;		/* when to draw, or NEVER while nothing has changed */
	bool has_drawn;
	struct image last_canvas;
	struct char_frame last_frame;
	int last_cursor;
};

void display_open(struct display *display);
/*
 * Sets @display->due. If the screen is now @blank it waits a little for what is to come, so that
 * a script that clears and prints again does not flicker.
 */
void display_changed(struct display *display, bool blank);
/* These send the picture unless it is the last one again. @cursor is a cell, or -1 for none. */
void display_canvas(struct display *display);
void display_frame(struct display *display, const struct char_frame *frame, int cursor);
/* What a live command waits in. Like clock_poll(), and it looks after the glass meanwhile. */
bool display_poll(struct display *display, struct pollfd *fds, int count, int64_t deadline);
/* Waits until the next picture may be sent. */
void display_wait(struct display *display);
void display_close(struct display *display);

#endif
