/* SPDX-License-Identifier: GPL-2.0 */
/* The clock of a marquee. */
#ifndef KS0108CTL_TEXT_MARQUEE_H
#define KS0108CTL_TEXT_MARQUEE_H

#include "base/util.h"

struct marquee {
	int period;		/* steps until it starts again */
	int speed;		/* steps a second */
	int loops;		/* 0 for no end */
	void (*show)(void *context, int offset);
	void *context;
};

/* Starts and ends at offset 0. Returns after the last loop, or on SIGINT or SIGTERM. */
void marquee_run(const struct marquee *marquee);

#endif
