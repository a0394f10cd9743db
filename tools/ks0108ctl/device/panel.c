// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <limits.h>
#include <linux/major.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device/char_module.h"
#include "device/panel.h"

#define POLLS_A_SECOND	10

/* The number of the framebuffer that @device names, or -1 with errno set. */
static int framebuffer_named(const char *device)
{
	char *path = xasprintf("%s%s", strchr(device, '/') ? "" : "/dev/", device);
	struct stat node;
	int failed = stat(path, &node);

	free(path);
	if (failed)
		return -1;
	errno = ENOTTY;
	return S_ISCHR(node.st_mode) && major(node.st_rdev) == FB_MAJOR ?
		(int)minor(node.st_rdev) : -1;
}

int panel_find(const char *device)
{
	int indices[FB_MAX], count = panel_scan(indices);
	struct char_module module;

	if ((device ? char_module_named(device) : !count) && char_module_find(&module))
		die(STATUS_NO_PANEL, "this needs a graphic panel, and " CHAR_DEVICE
		    " is a character module; it takes text, pattern and clear");
	if (device) {
		int index = framebuffer_named(device);

		if (index < 0 || !framebuffer_is_panel(index))
			die(STATUS_NO_PANEL, "%s: %s; 'ks0108ctl list' shows the panels", device,
			    index < 0 && errno != ENOTTY ? strerror(errno) : "not a KS0108 panel");
		return index;
	}

	if (!count)
		die(STATUS_NO_PANEL,
		    "no panel found; check the dtoverlay line in /boot/firmware/config.txt and "
		    "'dmesg | grep ks0108'. With no panel, text, "
		    "show and pattern take --size and --output.");
	if (count > 1)
		die(STATUS_USAGE,
		    "there are %d panels; choose one, "
		    "as in --device /dev/fb%d ('ks0108ctl list' shows them)",
		    count, indices[0]);
	return indices[0];
}

void panel_wait(const char *device, int seconds)
{
	int indices[FB_MAX];

	for (int polls = seconds * POLLS_A_SECOND; polls > 0; polls--) {
		if (device ? framebuffer_named(device) >= 0 : panel_scan(indices) > 0)
			return;
		usleep(1000000 / POLLS_A_SECOND);
	}
}

struct attribute panel_device_name(int index)
{
	char *link = xasprintf(FB_CLASS "/device", index);
	struct attribute name = { "" };
	char target[PATH_MAX] = "";

	if (readlink(link, target, sizeof(target) - 1) > 0)
		snprintf(name.text, sizeof(name.text), "%s", basename(target));
	free(link);
	return name;
}

struct attribute panel_attribute(int index, const char *name)
{
	return sysfs_read(FB_CLASS "/%s", index, name);
}

void panel_open(struct panel *panel, const char *device, int open_flags)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;

	panel->index = panel_find(device);
	panel->path = xasprintf("/dev/fb%d", panel->index);
	panel->fd = open(panel->path, open_flags | O_CLOEXEC);
	if (panel->fd < 0 && errno_is_denial(errno))
		die(STATUS_DENIED,
		    "%s: permission denied; use sudo, "
		    "or run 'sudo adduser $USER video' and log in again",
		    panel->path);
	if (panel->fd < 0 || ioctl(panel->fd, FBIOGET_FSCREENINFO, &fix) ||
	    ioctl(panel->fd, FBIOGET_VSCREENINFO, &var))
		die_errno("cannot open %s", panel->path);

	panel->width = (int)var.xres;
	panel->height = (int)var.yres;
	panel->depth = (int)var.bits_per_pixel;
	panel->line_length = (int)fix.line_length;
	if (panel->depth != 1 && panel->depth != 8 && panel->depth != 16 && panel->depth != 32)
		die(STATUS_FAILED, "%s has %d bits a pixel; run 'fbset -fb %s -depth 1'",
		    panel->path, panel->depth, panel->path);
}

void panel_close(struct panel *panel)
{
	close(panel->fd);
	free(panel->path);
}

static size_t frame_size(const struct panel *panel)
{
	return (size_t)panel->line_length * panel->height;
}

static void check_transfer(const struct panel *panel, ssize_t done, const char *verb)
{
	if (done < 0)
		die_errno("cannot %s %s", verb, panel->path);
	if ((size_t)done != frame_size(panel))
		die(STATUS_FAILED, "another program changed the depth of %s; try again",
		    panel->path);
}

void panel_write(const struct panel *panel, const struct image *image)
{
	uint8_t *frame = xcalloc(frame_size(panel), 1);
	size_t bytes = panel->depth / 8;

	for (int y = 0; y < panel->height; y++) {
		uint8_t *row = frame + (size_t)y * panel->line_length;

		for (int x = 0; x < panel->width; x++) {
			if (!image_is_lit(image, x, y))
				continue;
			/* White is all ones at every depth, so the driver has nothing to dither. */
			if (bytes)
				memset(row + x * bytes, 0xff, bytes);
			else
				row[x / 8] |= 1 << x % 8;
		}
	}
	check_transfer(panel, pwrite(panel->fd, frame, frame_size(panel), 0), "write to");
	free(frame);
	if (fsync(panel->fd))
		die_errno("the picture did not reach %s (see dmesg)", panel->path);
}

static uint8_t grey_at(const uint8_t *row, size_t x, int depth)
{
	uint32_t xrgb;
	uint16_t rgb;

	switch (depth) {
	case 1:
		return row[x / 8] & (1 << x % 8) ? PIXEL_LIT : 0;
	case 8:
		return row[x];
	case 16:
		memcpy(&rgb, row + x * sizeof(rgb), sizeof(rgb));
		return luma((rgb >> 11) * 255 / 31, (rgb >> 5 & 63) * 255 / 63,
			    (rgb & 31) * 255 / 31);
	default:
		memcpy(&xrgb, row + x * sizeof(xrgb), sizeof(xrgb));
		return luma(xrgb >> 16 & 255, xrgb >> 8 & 255, xrgb & 255);
	}
}

struct image panel_read(const struct panel *panel)
{
	struct image image = image_new(panel->width, panel->height);
	uint8_t *frame = xcalloc(frame_size(panel), 1);

	check_transfer(panel, pread(panel->fd, frame, frame_size(panel), 0), "read");
	for (int y = 0; y < panel->height; y++)
		for (int x = 0; x < panel->width; x++)
			*image_at(&image, x, y) = grey_at(frame + (size_t)y * panel->line_length,
							  x, panel->depth);
	free(frame);
	return image;
}
