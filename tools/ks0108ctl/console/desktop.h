/* SPDX-License-Identifier: GPL-2.0 */
/* Telling a desktop from a terminal that was paused for a picture. */
#ifndef KS0108CTL_CONSOLE_DESKTOP_H
#define KS0108CTL_CONSOLE_DESKTOP_H

#include "device/panel.h"

/* Whether a graphical program has @vt. Any open panel serves to ask. */
bool desktop_is_on(const struct panel *panel, int vt);
/* Whether systemd runs a display manager, or is about to. */
bool desktop_is_managed(void);

#endif
