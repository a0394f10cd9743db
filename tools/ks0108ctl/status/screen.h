/* SPDX-License-Identifier: GPL-2.0 */
/* What the status screen has to say, before it is laid out for any glass. */
#ifndef KS0108CTL_STATUS_SCREEN_H
#define KS0108CTL_STATUS_SCREEN_H

#include "base/charset.h"
#include "status/machine.h"

#define MAX_FIELDS	24
/* The field of a link's traffic gives two. */
#define MAX_ITEMS	(2 * MAX_FIELDS)
#define ITEM_CHARS	128

#define LOW_VOLTAGE	"LOW VOLTAGE"

enum item_kind {
	ITEM_TEXT,
	ITEM_HOST,
	ITEM_TIME,
	ITEM_TEMPERATURE,
	ITEM_ADDRESS,		/* never cut: it goes on in the next row */
	ITEM_LINE,		/* has a row to itself */
	ITEM_HEADING,		/* the same, and stands out */
	ITEM_GAUGE,		/* its text is the label */
	ITEM_GRAPH,
};

struct item {
	enum item_kind kind;
	uint32_t chars[ITEM_CHARS];
	int length;
	int room;		/* characters to allow for, so that a figure moves nothing else */
	int percent;
};

struct screen {
	struct item items[MAX_ITEMS];
	int count;
	const struct cpu *cpu;
	bool low_voltage;
	bool is_default;	/* the graph may go, if the rest then needs no turns */
	unsigned int turn;
};

#endif
