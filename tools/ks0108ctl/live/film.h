/* SPDX-License-Identifier: GPL-2.0 */
/* The frames of a picture, ready for the glass, and which of them is due. */
#ifndef KS0108CTL_LIVE_FILM_H
#define KS0108CTL_LIVE_FILM_H

#include "live/display.h"

struct film {
	/* Set by the caller. */
	struct display *display;
	int loops;		/* 0 for no end */

	uint8_t *frames;	/* each is its delay in ms, then a bit a pixel */
	size_t size;
	int64_t place, next;	/* the number of frames begun, and when the last of them ends */
};

/* Appends the display's canvas. */
void film_add(struct film *film, int delay_ms);
int film_count(const struct film *film);
/* Shows the frame that is due. Returns when to call again, or NEVER after the last. */
int64_t film_play(struct film *film);
void film_free(struct film *film);

#endif
