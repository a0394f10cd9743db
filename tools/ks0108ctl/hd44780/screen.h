/* SPDX-License-Identifier: GPL-2.0 */
/* Frames onto /dev/lcd, in the kernel's escape sequences. Nothing else writes there. */
#ifndef KS0108CTL_HD44780_SCREEN_H
#define KS0108CTL_HD44780_SCREEN_H

#include <stdio.h>

#include "device/char_module.h"
#include "hd44780/frame.h"

struct char_settings {
	bool tall;		/* the 5x10 font */
	bool dark;		/* the backlight is off */
	bool reset;		/* initialise the controller anew */
	bool cursor, blink;
	int cursor_cell;	/* in reading order */
};

struct char_screen {
	struct char_module module;
	struct char_settings settings;
	FILE *out;		/* the frame that is being put together */
	bool is_known;		/* clear this to have the next frame start from nothing */
	int line_cells;
	/* What the controller holds. */
	uint8_t ram[CHAR_CELLS];
	const struct dots *glyphs[CHAR_GLYPHS];
	int shift;
	bool cursor_shows;
};

/*
 * Returns when @frame is on the glass. If it is the last one moved left by @step cells, the
 * display is shifted and only the new cells are written. With no @step any shift is undone.
 * The caller sets the module and the settings.
 */
bool char_screen_show(struct char_screen *screen, const struct char_frame *frame, int step,
		      struct failure *failure);

#endif
