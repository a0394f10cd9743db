/* SPDX-License-Identifier: GPL-2.0 */
/* "ks0108ctl run": a command, its terminal and the display, from start to end. */
#ifndef KS0108CTL_TERMINAL_SESSION_H
#define KS0108CTL_TERMINAL_SESSION_H

#include "live/display.h"

struct session_options {
	const char *fonts[FONTSET_MAX_NAMED];
	int font_count;
	int font_size;		/* 0 unless the user gave one */
	const char *encoding;
	bool invert, no_cursor;
};

/* Returns the command's exit status. */
int session_run(char *const *argv, struct display *display, const struct session_options *options);

#endif
