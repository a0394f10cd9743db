/* SPDX-License-Identifier: GPL-2.0 */
/* Standard input, on its way to a pseudo-terminal. */
#ifndef KS0108CTL_TERMINAL_KEYBOARD_H
#define KS0108CTL_TERMINAL_KEYBOARD_H

#include "base/util.h"

struct keyboard {
	int fd;			/* -1 once there is no more to read */
	bool in_line;		/* the last byte was no line end */
	int64_t end_due;	/* when to tell the command that its input has ended, or NEVER */
	char queue[4096];
	size_t queued;
};

/* A terminal passes on each key as it is pressed, until the program exits. */
void keyboard_open(struct keyboard *keyboard);
/* Call it only with an empty queue, so that a command that does not read holds the input up. */
void keyboard_read(struct keyboard *keyboard, bool application_keys);
/* Drops what has no room. */
void keyboard_queue(struct keyboard *keyboard, const char *bytes, size_t size);
/* Writes what @master takes without waiting. */
void keyboard_send(struct keyboard *keyboard, int master);

#endif
