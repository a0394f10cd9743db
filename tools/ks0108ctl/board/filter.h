/* SPDX-License-Identifier: GPL-2.0 */
/* Whether a [section] of config.txt applies to this Pi. */
#ifndef KS0108CTL_BOARD_FILTER_H
#define KS0108CTL_BOARD_FILTER_H

#include "base/util.h"

/* Only the firmware knows what a pin or a monitor said at boot. */
enum applies { APPLIES_YES, APPLIES_MAYBE, APPLIES_NO };

enum filter_kind {
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_NONE,
	FILTER_OTHER,
	FILTER_FILE,		/* the whole file's, which [all] does not end */
	FILTER_KINDS
};

/* A filter replaces one of its own kind and adds to the others. All zeros lets everything pass. */
struct filters {
	enum applies applies[FILTER_KINDS];
	const char *headings[FILTER_KINDS];
};

/* These two keep @heading, which is a line such as "[pi4]". */
void filters_enter(struct filters *filters, const char *heading);
void filters_exclude(struct filters *filters, const char *heading);
/* Sets @heading to the filter that decides, if one does. */
enum applies filters_verdict(const struct filters *filters, const char **heading);

#endif
