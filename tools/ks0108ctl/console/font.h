/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal's font. */
#ifndef KS0108CTL_CONSOLE_FONT_H
#define KS0108CTL_CONSOLE_FONT_H

/* The path of the font that --font names, to be freed, or NULL for "keep". Exits if it is bad. */
char *console_font_find(const char *name);
void console_font_load(int vt, char *path);

#endif
