/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Between a program and the emulator. libvterm trusts its input: a character split between two
 * writes, a code with too many numbers or an endless run of accents garbles, crashes or bloats it.
 */
#ifndef KS0108CTL_TERMINAL_FILTER_H
#define KS0108CTL_TERMINAL_FILTER_H

#include "decode/escape.h"
#include "terminal/emulator.h"

#define FILTER_HISTORY 65536

struct filter {
	struct emulator *emulator;
	struct escape escape;
	uint32_t last;		/* the last character that took a cell */
	int accents;		/* after that one */
	bool application_keys;	/* the arrow keys are to send ESC O A, not ESC [ A */
	bool just_cleared;	/* and nothing was printed since */
	bool places_cursor;	/* the program draws a screen, rather than lines */
	/* The screen that a full-screen program took away as it ended, until more is printed. */
	struct cell *farewell;
	/* The start of the output and its end, of which the emulator has had @sent bytes. */
	char history[FILTER_HISTORY];
	size_t size, sent;
	/* The last bytes, from a line feed on: it does not scroll until the new row has a use. */
	size_t held;
};

void filter_add(struct filter *filter, uint32_t c);
/* Gives the emulator what has been added, but for what is held. */
void filter_flush(struct filter *filter);
/* Starts the emulator again at another size, and gives it the history. */
void filter_resize(struct filter *filter, int columns, int rows);
/* Leaves in the emulator's grid the screen that is to stay, with no cursor. */
void filter_close(struct filter *filter);

#endif
