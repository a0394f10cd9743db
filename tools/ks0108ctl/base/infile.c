// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/infile.h"

static _Noreturn void unreadable(const char *name)
{
	die(errno_is_denial(errno) ? STATUS_DENIED : STATUS_BAD_INPUT, "cannot read %s: %s", name,
	    strerror(errno));
}

FILE *infile_open(const char *path, const char **name)
{
	FILE *file;

	if (!strcmp(path, "-")) {
		*name = "standard input";
		return stdin;
	}
	*name = path;
	file = fopen(path, "rbe");
	if (!file)
		unreadable(path);
	return file;
}

void infile_check(FILE *file, const char *name)
{
	if (ferror(file))
		unreadable(name);
}

void infile_close(FILE *file)
{
	if (file != stdin)
		fclose(file);
}
