// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <glob.h>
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
#include "diagnose/diagnose.h"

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

		if (index >= 0 && framebuffer_is_panel(index))
			return index;
		note("%s: %s; 'ks0108ctl list' shows the panels", device,
		     index < 0 && errno != ENOTTY ? strerror(errno) : "not a KS0108 panel");
		if (!count)
			diagnose_absence("no panel found", &kind_graphic);
		exit(STATUS_NO_PANEL);
	}

	if (!count) {
		diagnose_absence("no panel found", NULL);
		die(STATUS_NO_PANEL,
		    "with no panel, text, show and pattern take --size and --output");
	}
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

struct attribute panel_card(int index)
{
	/* Under an I2C or SPI device the card hangs from the panel's child. */
	char *pattern = xasprintf(FB_CLASS "/device/{,ks0108-*/}drm/card*", index);
	struct attribute card = { "" };
	glob_t found = { 0 };

	if (!glob(pattern, GLOB_BRACE, NULL, &found))
		snprintf(card.text, sizeof(card.text), "/dev/dri/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	free(pattern);
	return card;
}

bool panel_shows_card(int index)
{
	return !strcmp(panel_attribute(index, "device/front_end").text, "drm");
}

static bool open_index(struct panel *panel, int index, int open_flags)
{
	struct fb_var_screeninfo var;

	panel->index = index;
	panel->path = xasprintf("/dev/fb%d", index);
	panel->fd = open(panel->path, open_flags | O_CLOEXEC);
	if (panel->fd < 0 || ioctl(panel->fd, FBIOGET_VSCREENINFO, &var))
		return false;

	panel->width = (int)var.xres;
	panel->height = (int)var.yres;
	panel->depth = (int)var.bits_per_pixel;
	return true;
}

void panel_open(struct panel *panel, const char *device, int open_flags)
{
	int index = panel_find(device);

	panel->name = panel_device_name(index);
	if (open_index(panel, index, open_flags))
		return;
	if (panel->fd < 0 && errno_is_denial(errno))
		die(STATUS_DENIED, "%s: permission denied; %s", panel->path,
		    access_remedy(panel->path));
	die_errno("cannot open %s", panel->path);
}

bool panel_reopen(struct panel *panel)
{
	int indices[FB_MAX], count = panel_scan(indices);

	for (int i = 0; i < count; i++) {
		if (strcmp(panel_device_name(indices[i]).text, panel->name.text) != 0)
			continue;
		if (open_index(panel, indices[i], O_RDWR))
			return true;
		panel_close(panel);
	}
	return false;
}

bool panel_check_depth(struct panel *panel)
{
	struct fb_var_screeninfo var;

	if (ioctl(panel->fd, FBIOGET_VSCREENINFO, &var) || panel->depth == (int)var.bits_per_pixel)
		return false;
	panel->depth = (int)var.bits_per_pixel;
	return true;
}

void panel_wake(const struct panel *panel)
{
	/* If the console blanked the panel, the kernel passes this on to it. */
	if (ioctl(panel->fd, FBIOBLANK, FB_BLANK_UNBLANK))
		die_errno("cannot unblank %s", panel->path);
}

void panel_close(struct panel *panel)
{
	if (panel->fd >= 0)
		close(panel->fd);
	free(panel->path);
	panel->fd = -1;
	panel->path = NULL;
}
