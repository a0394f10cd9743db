/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the status screen that are drawn, not written. Each keeps within @place. */
#ifndef KS0108CTL_STATUS_SHAPES_H
#define KS0108CTL_STATUS_SHAPES_H

#include "picture/image.h"
#include "status/machine.h"

#define THERMOMETER_WIDTH	5
#define THERMOMETER_HEIGHT	9
#define BOLT_WIDTH		7
#define BOLT_HEIGHT		11

/* A lit ground with round corners. */
void shape_band(struct image *canvas, struct rect place);
void shape_bar(struct image *canvas, struct rect place, int percent);
/* A column for each sample, with the newest at the right. */
void shape_graph(struct image *canvas, struct rect place, const struct cpu *cpu);
/* @time is "HH:MM". It is as large as fits, and in the middle. */
void shape_clock(struct image *canvas, struct rect place, const uint32_t *time);
void shape_thermometer(struct image *canvas, int left, int top);
/* Unlit, for a band. */
void shape_bolt(struct image *canvas, int left, int top);

#endif
