// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>

#include "base/cli.h"
#include "device/panel.h"

static int run(int argc, char **argv)
{
	char line[256], *path;
	FILE *stats;

	cli_no_arguments(argc, argv);
	path = xasprintf("/sys/kernel/debug/ks0108fb-%s/stats",
			 panel_device_name(panel_find(cli_device)).text);
	stats = fopen(path, "re");
	if (!stats && errno_is_denial(errno))
		die(STATUS_DENIED, "only root can read the counters; use sudo");
	if (!stats && errno == ENOENT)
		die(STATUS_FAILED,
		    "%s is missing; run 'sudo mount -t debugfs none /sys/kernel/debug'", path);
	while (stats && fgets(line, sizeof(line), stats))
		fputs(line, stdout);
	if (!stats || ferror(stats))
		die_errno("cannot read %s", path);
	fclose(stats);
	free(path);
	return STATUS_OK;
}

const struct command cmd_stats = {
	.name = "stats",
	.summary = "print the driver's counters",
	.help = "Usage: ks0108ctl stats\n"
		"Print the driver's counters as lines of 'name value'. They are in debugfs, so\n"
		"this needs root.\n\n"
		CLI_HELP,
	.run = run,
};
