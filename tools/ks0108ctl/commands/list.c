// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/cli.h"
#include "device/char_module.h"
#include "device/panel.h"

#define ROW "%-10s %-8s %-6s %-9s %-6s %-7s %-10s %-8s %s\n"
#define CHAR_ROW "%-10s %-8s %-6s %-9s %s\n"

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

static void print_module(const struct char_module *module)
{
	char *size = xasprintf("%dx%d", module->columns, module->rows);

	printf(CHAR_ROW, "DEVICE", "CELLS", "BUS", "ROM", "NAME");
	printf(CHAR_ROW, CHAR_DEVICE, size, module->data_lines == 8 ? "8-bit" : "4-bit",
	       module->rom == ROM_A02 ? "a02" : "a00", module->name.text);
	free(size);
}

static int run(int argc, char **argv)
{
	int indices[FB_MAX], count = 0;
	struct char_module module;
	bool has_module;

	cli_no_arguments(argc, argv);
	has_module = cli_device ? char_module_chosen(&module, cli_device) :
				  char_module_find(&module);
	if (!cli_device)
		count = panel_scan(indices);
	if (!count && !has_module)
		indices[count++] = panel_find(cli_device);

	if (count)
		printf(ROW, "DEVICE", "SIZE", "DEPTH", "ROTATION", "CHIPS", "INVERT", "DITHER",
		       "BUSY_NS", "NAME");
	for (int i = 0; i < count; i++)
		print_panel(indices[i]);
	if (count && has_module)
		putchar('\n');
	if (has_module)
		print_module(&module);
	return STATUS_OK;
}

const struct command cmd_list = {
	.name = "list",
	.summary = "list the panels and their settings",
	.help = "Usage: ks0108ctl list\n"
		"List the panels, one a line. The size is the one that programs see, after\n"
		"rotation. A character module has a table of its own. With neither the exit code\n"
		"is 3.\n\n"
		CLI_HELP,
	.run = run,
};
