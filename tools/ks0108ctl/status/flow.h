/* SPDX-License-Identifier: GPL-2.0 */
/* Items in rows, and rows in turns. Sizes are in any unit: pixels, or character cells. */
#ifndef KS0108CTL_STATUS_FLOW_H
#define KS0108CTL_STATUS_FLOW_H

#include "picture/image.h"
#include "status/screen.h"

#define MAX_BOXES	(4 * MAX_ITEMS)

/* An item, or one row of an address. */
struct box {
	const struct item *item;
	const uint32_t *chars;
	int length;
	struct rect place;	/* at first only the least size */
	bool widens, heightens;	/* takes what room there is to spare */
	bool fills_row;
	bool is_shown;		/* in this turn */
};

struct flow {
	struct rect area;
	int gap_across, gap_down;
	bool spreads;		/* rows and lone texts go in the middle of their room */
	/* Sets the box's least size, and its flags. */
	void (*measure)(void *context, struct box *box);
	void *context;

	struct box boxes[MAX_BOXES];
	int count;
};

void flow_add(struct flow *flow, const struct item *item);
/* Gives the boxes their places. Returns how many turns it takes to show them all. */
int flow_arrange(struct flow *flow, unsigned int turn);

#endif
