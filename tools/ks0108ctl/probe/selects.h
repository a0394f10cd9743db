/* SPDX-License-Identifier: GPL-2.0 */
/* From the codes that select each chip to the simplest wiring that explains them. */
#ifndef KS0108CTL_PROBE_SELECTS_H
#define KS0108CTL_PROBE_SELECTS_H

#include "probe/wiring.h"

/* Where a chip is on the glass, in words that follow "the". */
const char *chip_place(const struct wiring *wiring, unsigned int chip);

/*
 * Bit c of @seen[n] says that code c selects chip n. Sets the wiring's codes, or
 * tells the user why there are none and returns false.
 */
bool selects_solve(struct wiring *wiring, const unsigned int *seen);
/* Then: drop the lines that do nothing, order the rest, and tell the user. */
void selects_simplify(struct wiring *wiring, const unsigned int *seen);

#endif
