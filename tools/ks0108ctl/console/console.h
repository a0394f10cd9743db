/* SPDX-License-Identifier: GPL-2.0 */
/* The actions of 'ks0108ctl console'. */
#ifndef KS0108CTL_CONSOLE_CONSOLE_H
#define KS0108CTL_CONSOLE_CONSOLE_H

#include "device/panel.h"

/* manual.c; a @font of NULL keeps the terminal's. */
void console_on(const struct panel *panel, int vt, char *font, bool keep_desktop);
void console_off(const struct panel *panel);
void console_resume(const struct panel *panel);

/* auto.c */
void console_auto(void);

/* splash.c */
void console_after_splash(void);

#endif
