/* SPDX-License-Identifier: GPL-2.0 */
/* The two pictures that the probe asks about. */
#ifndef KS0108CTL_PROBE_PICTURE_H
#define KS0108CTL_PROBE_PICTURE_H

#include "probe/lcd.h"

/* A box on each chip, and in it a letter for each code that selects the chip: A for 0. */
void draw_survey(struct lcd *lcd, unsigned int selects);
/* Through the codes that were found: a frame, and on each chip a diagonal and its letter. */
void draw_proof(struct lcd *lcd, const struct wiring *wiring);

#endif
