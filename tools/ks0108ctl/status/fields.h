/* SPDX-License-Identifier: GPL-2.0 */
/* The fields that a user can choose, and their readings as the items of a screen. */
#ifndef KS0108CTL_STATUS_FIELDS_H
#define KS0108CTL_STATUS_FIELDS_H

#include "status/network.h"
#include "status/screen.h"

struct field {
	int type;
	const char *value;	/* what follows the '=', or NULL */
	bool was_shown;		/* by the last fields_read() */
	struct traffic traffic;
};

struct fields {
	struct field list[MAX_FIELDS];
	int count;
	char *words;		/* the values point into this */
	struct cpu cpu;
};

/* Takes the value of --fields, or exits. */
void fields_open(struct fields *fields, const char *list);
void fields_close(struct fields *fields);
/* Loads and rates are those since the last call. What cannot be read gives no item. */
void fields_read(struct fields *fields, struct screen *screen);
/* Warns of each field with a value that gave no item, since that may be mistyped. */
void fields_report(const struct fields *fields);
/* A screen that says since when there are no more readings. */
void fields_stopped(const struct fields *fields, struct screen *screen);

#endif
