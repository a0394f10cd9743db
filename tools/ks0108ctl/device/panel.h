/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a panel's framebuffer, and moving pictures to and from it. */
#ifndef KS0108CTL_DEVICE_PANEL_H
#define KS0108CTL_DEVICE_PANEL_H

#include "device/scan.h"
#include "device/sysfs.h"
#include "picture/image.h"

/* A column driver owns a square of the glass with this side. */
#define CHIP_SIDE 64

struct panel {
	int index;		/* N of /dev/fbN */
	char *path;
	int fd;
	int width, height;	/* as programs see it, after rotation */
	int depth;		/* when it was opened, or last checked */
	struct attribute name;	/* of its device, which a rebind does not change */
};

/* The page that is shown, byte for byte. */
struct panel_page {
	uint8_t *bytes;
	size_t size;
};

/* The panel that @device names, or the only one if that is NULL. Exits if there is none. */
int panel_find(const char *device);
/* Returns when that panel is there, or after @seconds. */
void panel_wait(const char *device, int seconds);
/* The name of the panel's device in sysfs and debugfs. */
struct attribute panel_device_name(int index);
struct attribute panel_attribute(int index, const char *name);
/* The path of the panel's DRM card, or nothing. */
struct attribute panel_card(int index);
/* Whether a client of that card has the glass, and not the framebuffer. */
bool panel_shows_card(int index);

void panel_open(struct panel *panel, const char *device, int open_flags);
/* After panel_close(): opens the same device for drawing, under whatever number it now has. */
bool panel_reopen(struct panel *panel);
/* Whether the depth has changed since it was last checked. That clears the frame. */
bool panel_check_depth(struct panel *panel);
/* Ends any blanking. The next panel_write() waits for that too. */
void panel_wake(const struct panel *panel);
void panel_close(struct panel *panel);

/* frame.c */

/* Returns when the picture, which has the panel's size, is on the glass. Exits if the bus fails. */
void panel_write(const struct panel *panel, const struct image *image);
bool panel_try_write(const struct panel *panel, const struct image *image, struct failure *failure);
/* These return false if they cannot, as after a change of depth. The caller frees the bytes. */
bool panel_save(const struct panel *panel, struct panel_page *page);
bool panel_restore(const struct panel *panel, const struct panel_page *page);
/* The page that is shown, in greys. */
struct image panel_read(const struct panel *panel);

static inline int chips_across(int pixels)
{
	return (pixels + CHIP_SIDE - 1) / CHIP_SIDE;
}

#endif
