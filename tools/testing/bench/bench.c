// SPDX-License-Identifier: GPL-2.0
/*
 * bench panels COUNT | host NS TARGET | expander BOARD DEVICE
 *
 * With ROWS in the environment, only the rows whose names match that regular expression.
 */

#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

static regex_t rows;

bool is_wanted(const char *row)
{
	return !regexec(&rows, row, 0, NULL, 0);
}

void print_target(const char *name, const char *unit, double measured, double target)
{
	printf("%-20s %-26s %10.6g %10.6g  %s\n", name, unit, measured, target,
	       measured <= target ? "met" : "MISSED");
}

int main(int argc, char **argv)
{
	const char *pattern = getenv("ROWS");

	setvbuf(stdout, NULL, _IOLBF, 0);
	require(!regcomp(&rows, pattern ? pattern : "", REG_EXTENDED | REG_NOSUB),
		"ROWS is a regular expression");

	if (argc == 3 && !strcmp(argv[1], "panels"))
		bench_panels(strtoul(argv[2], NULL, 10));
	else if (argc == 4 && !strcmp(argv[1], "host"))
		bench_slow_host((int)strtol(argv[2], NULL, 10), strtod(argv[3], NULL));
	else if (argc == 4 && !strcmp(argv[1], "expander"))
		bench_expander(argv[2], argv[3]);
	else
		require(false, "usage: bench panels COUNT | host NS TARGET | expander BOARD DEVICE");

	return 0;
}
