/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's frame buffer and files as any program sees them. No model is needed. */
#ifndef FB_H
#define FB_H

#include <linux/fb.h>

#include "picture.h"

#define PRINTF(at)	__attribute__((format(printf, at, (at) + 1)))

struct fb {
	int fd;
	int number;
	char device[64];	/* the platform device's name */
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
};

/* These return 0, a size, or a negative errno. Read text ends in a NUL. */
int write_file(const char *text, const char *path, ...) PRINTF(2);
int read_file(void *buffer, size_t size, const char *path, ...) PRINTF(3);
/* The value on the line "@name value" of a file. A missing one ends the program. */
long long read_counter(const char *name, const char *path, ...) PRINTF(2);
long long now_ns(void);
void sleep_ms(int ms);
/* How many tasks sleep in the way that counts towards the load average. */
int uninterruptible_tasks(void);

/* The panel that is platform device @device or, if that is NULL, the first. */
bool fb_open(struct fb *fb, const char *device);
void fb_close(struct fb *fb);
bool fb_set_depth(struct fb *fb, int depth);
/* Ask for this virtual height. False unless it is given. */
bool fb_set_lines(struct fb *fb, unsigned int lines);
/* Returns 0 or a negative errno. */
int fb_pan(const struct fb *fb, unsigned int line);
/* Any FB_BLANK_* level; waits for the glass. */
bool fb_blank(const struct fb *fb, int level);
size_t fb_frame_size(const struct fb *fb);
/* The whole of its memory, or NULL. */
uint8_t *fb_map(const struct fb *fb);

/* A dark picture of the frame buffer's size. */
void fb_picture(const struct fb *fb, struct picture *picture);
/* Write a picture at the present depth; fb_draw() also waits for the glass. */
bool fb_write(const struct fb *fb, const struct picture *picture);
bool fb_draw(const struct fb *fb, const struct picture *picture);
/* Only for 1 bpp. */
bool fb_read(const struct fb *fb, struct picture *picture);

/* sysfs and debugfs. */
int fb_set(const struct fb *fb, const char *attribute, const char *value);
long long fb_get(const struct fb *fb, const char *attribute);
long long fb_stat(const struct fb *fb, const char *name);

/* Put the first console on @fb, reset and without a cursor. Returns its tty, or -1. */
int console_open(const struct fb *fb);
/* Load a font of seeded noise, in which only the space is blank. */
bool console_set_font(int tty, int width, int height);
/* Draw @text in that font as the console should, with its first cell at @column, @row. */
void console_expect(struct picture *picture, int column, int row, const char *text, bool reverse);

#endif
