/* SPDX-License-Identifier: GPL-2.0 */
/* Testing the data lines by reading a chip back. */
#ifndef KS0108CTL_PROBE_CABLE_H
#define KS0108CTL_PROBE_CABLE_H

#include "probe/lcd.h"

enum cable {
	CABLE_SOUND,
	CABLE_REORDERED,	/* the wiring and the bus now have the true order */
	CABLE_FAULTY,
	CABLE_SILENT,		/* no chip answers */
};

/*
 * @code must select no more than one chip, whose RAM is lost. The user is told
 * of a fault or a new order. No byte is sent that could be an unknown instruction,
 * whatever the order of the lines.
 */
enum cable cable_check(struct lcd *lcd, struct wiring *wiring, unsigned int code);

#endif
