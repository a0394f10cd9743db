// SPDX-License-Identifier: GPL-2.0
#include "target.h"

static int run(int argc, char **argv)
{
	struct target target = { 0 };

	cli_no_arguments(argc, argv);
	target_open(&target);
	target_present(&target);
	target_close(&target);
	return STATUS_OK;
}

const struct command cmd_clear = {
	.name = "clear",
	.summary = "turn every pixel off",
	.help = "Usage: ks0108ctl clear\n"
		"Turn every pixel off. A console on the panel is paused.\n\n"
		CLI_HELP,
	.run = run,
};
