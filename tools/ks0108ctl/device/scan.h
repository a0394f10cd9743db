/* SPDX-License-Identifier: GPL-2.0 */
/* Which framebuffers there are, and which of them are panels. */
#ifndef KS0108CTL_DEVICE_SCAN_H
#define KS0108CTL_DEVICE_SCAN_H

#include <linux/fb.h>
#include <stdbool.h>

#define FB_CLASS	"/sys/class/graphics/fb%d"

bool framebuffer_exists(int index);
bool framebuffer_is_panel(int index);
/* Fills @indices and returns their number. */
int panel_scan(int indices[FB_MAX]);

#endif
