/* SPDX-License-Identifier: GPL-2.0 */
/* "text --follow": the last lines of an open pipe. */
#ifndef KS0108CTL_LIVE_FOLLOW_H
#define KS0108CTL_LIVE_FOLLOW_H

#include "live/display.h"

/* @fonts is NULL for a character module. Returns at the end, or on SIGINT or SIGTERM. */
void follow_file(const char *path, const char *encoding, struct display *display,
		 struct fontset *fonts, const struct page_style *style);

#endif
