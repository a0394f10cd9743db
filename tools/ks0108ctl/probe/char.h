/* SPDX-License-Identifier: GPL-2.0 */
/* "ks0108ctl probe hd44780": the course of the examination of a character module. */
#ifndef KS0108CTL_PROBE_CHAR_H
#define KS0108CTL_PROBE_CHAR_H

#include "probe/wiring.h"

/* Returns whether the user sees the right picture. If not, advice has been given. */
bool char_examine(struct gpiod_chip *chip, const struct wiring *wiring);

#endif
