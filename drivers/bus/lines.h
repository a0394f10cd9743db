/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_LINES_H
#define KS0108FB_LINES_H

#include "bus.h"

struct device;

#define KS0108_DATA_LINES	8

/* Generous: some boards slow their reset line with a capacitor. */
#define KS0108_RESET_PULSE_US	1000

/* As inputs, GPA7 and GPB7 of an MCP23017 can corrupt SDA. */
#define MCP23017_OUTPUT_ONLY	(BIT(7) | BIT(15))

/* The first nine are in the order of a bus word's bits. */
enum ks0108_line {
	KS0108_LINE_DB0,
	KS0108_LINE_RS = KS0108_DATA_LINES,
	KS0108_LINE_RW,
	KS0108_LINE_CS0,
	KS0108_LINE_RESET = KS0108_LINE_CS0 + KS0108_MAX_SELECTS,
	KS0108_LINE_E,
	KS0108_LINES
};

/* For line @index of @name-gpios. Returns 1 if it is active low, 0, or an error that is logged. */
typedef int ks0108_take_line_t(struct device *dev, struct ks0108_bus *bus, enum ks0108_line line,
			       const char *name, unsigned int index);

int ks0108_lines_walk(struct device *dev, struct ks0108_bus *bus, ks0108_take_line_t *take);

#endif
