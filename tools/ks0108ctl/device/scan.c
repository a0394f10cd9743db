// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "device/scan.h"
#include "device/sysfs.h"

#define PANEL_ID	"ks0108fb"

bool framebuffer_exists(int index)
{
	return sysfs_read(FB_CLASS "/dev", index).text[0];
}

bool framebuffer_is_panel(int index)
{
	return !strcmp(sysfs_read(FB_CLASS "/name", index).text, PANEL_ID);
}

int panel_scan(int indices[FB_MAX])
{
	int count = 0;

	for (int index = 0; index < FB_MAX; index++)
		if (framebuffer_is_panel(index))
			indices[count++] = index;
	return count;
}
