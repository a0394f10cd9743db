/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of moving a terminal between displays. Each exits if it fails. */
#ifndef KS0108CTL_CONSOLE_MOVE_H
#define KS0108CTL_CONSOLE_MOVE_H

#include "device/vt.h"

/* The first framebuffer that is large enough to be a monitor's, or -1. */
int find_monitor(void);
/* As panel_open(), for writing, by the number of the framebuffer. */
void open_panel_at(struct panel *panel, int index);
/* Leaves the glass on and empty. */
void wipe_panel(const struct panel *panel);

int terminal_open(int vt);
void terminal_resume(int fd, int vt);
/* Colours mean underline and bold at 1 bit a pixel, so old text cannot move with the terminal. */
void terminal_reset(int fd, int vt);
/* Moves @vt to @framebuffer, cleared. On a monitor it gets the kernel's default font. */
void terminal_move(const struct panel *panel, int vt, int framebuffer);

#endif
