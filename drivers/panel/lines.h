/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_LINES_H
#define KS0108FB_LINES_H

struct device;
struct ks0108_bus;

int ks0108_lines_get(struct device *dev, struct ks0108_bus *bus);

#endif
