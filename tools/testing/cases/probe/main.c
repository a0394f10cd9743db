// SPDX-License-Identifier: GPL-2.0
/* "ks0108ctl probe" alone, which links statically with either libgpiod. */
#include "base/cli.h"

int main(int argc, char **argv)
{
	return cli_run(&cmd_probe, argc, argv);
}
