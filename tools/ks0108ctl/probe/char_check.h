/* SPDX-License-Identifier: GPL-2.0 */
/* Testing a character module and its cable by reading it back. */
#ifndef KS0108CTL_PROBE_CHAR_CHECK_H
#define KS0108CTL_PROBE_CHAR_CHECK_H

#include "probe/hd44780.h"

/* After hd44780_initialise(). Tells the user the result, and returns whether all is sound. */
bool char_check(struct hd44780 *hd, const struct wiring *wiring);

#endif
