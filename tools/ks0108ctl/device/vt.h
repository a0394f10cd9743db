/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's virtual terminals, numbered from 1, and fbcon, which draws them. */
#ifndef KS0108CTL_DEVICE_VT_H
#define KS0108CTL_DEVICE_VT_H

#include <linux/vt.h>

#include "device/panel.h"

bool fbcon_is_bound(void);
void fbcon_bind(bool bind);

/* The terminal in the foreground, the only one that fbcon draws; 0 if there is none. */
int vt_foreground(void);
bool vt_is_allocated(int vt);
/* The framebuffer that @vt is drawn on, or -1. Any open panel serves to ask. */
int vt_framebuffer(const struct panel *panel, int vt);
void vt_map(const struct panel *panel, int vt, int framebuffer);
/* Returns a descriptor, or -1 with errno set. */
int vt_open(int vt);
/* A paused terminal takes input and keeps its text, but draws nothing, not even its cursor. */
bool vt_is_paused(int fd);
bool vt_set_paused(int fd, bool paused);
/* Pauses the console if it is on @panel, so that it does not draw over a picture. */
void vt_make_way(const struct panel *panel);

#endif
