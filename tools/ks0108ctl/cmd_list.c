// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "panel.h"

#define ROW "%-10s %-8s %-6s %-9s %-6s %-7s %-10s %-8s %s\n"

/* All of it comes from sysfs, so that anyone may list. */
static void print_panel(int index)
{
	struct attribute size = panel_attribute(index, "virtual_size");
	char *comma = strchrnul(size.text, ',');
	int height = *comma ? (int)strtol(comma + 1, NULL, 10) : 0;
	char *chips = xasprintf("%d", chips_across(sysfs_number(size)) * chips_across(height));
	char *path = xasprintf("/dev/fb%d", index);

	if (*comma)
		*comma = 'x';
	printf(ROW, path, size.text, panel_attribute(index, "bits_per_pixel").text,
	       panel_attribute(index, "device/rotation").text, chips,
	       panel_attribute(index, "device/invert").text,
	       panel_attribute(index, "device/dither").text,
	       panel_attribute(index, "device/busy_time_ns").text, panel_device_name(index).text);
	free(chips);
	free(path);
}

static int run(int argc, char **argv)
{
	int indices[FB_MAX], count;

	cli_no_arguments(argc, argv);
	count = panel_scan(indices);
	if (cli_device || !count) {
		indices[0] = panel_find(cli_device);
		count = 1;
	}

	printf(ROW, "DEVICE", "SIZE", "DEPTH", "ROTATION", "CHIPS", "INVERT", "DITHER", "BUSY_NS",
	       "NAME");
	for (int i = 0; i < count; i++)
		print_panel(indices[i]);
	return STATUS_OK;
}

const struct command cmd_list = {
	.name = "list",
	.summary = "list the panels and their settings",
	.help = "Usage: ks0108ctl list\n"
		"List the panels, one a line. The size is the one that programs see, after\n"
		"rotation. With no panel the exit code is 3.\n\n"
		CLI_HELP,
	.run = run,
};
