// SPDX-License-Identifier: GPL-2.0
#include <poll.h>
#include <string.h>
#include <unistd.h>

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

size_t infile_read(int fd, const char *name, void *data, size_t room)
{
	for (;;) {
		ssize_t got = read(fd, data, room);

		if (got >= 0)
			return got;
		if (errno != EAGAIN && errno != EINTR)
			unreadable(name);
		poll(&(struct pollfd){ .fd = fd, .events = POLLIN }, 1, -1);
	}
}

void infile_close(FILE *file)
{
	if (file != stdin)
		fclose(file);
}
