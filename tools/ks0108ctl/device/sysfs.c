// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device/sysfs.h"

static int open_path(int flags, const char *path_fmt, va_list args)
{
	char path[PATH_MAX];

	vsnprintf(path, sizeof(path), path_fmt, args);
	return open(path, flags | O_CLOEXEC);
}

struct attribute sysfs_read(const char *path_fmt, ...)
{
	struct attribute attribute = { "" };
	va_list args;
	int fd;

	va_start(args, path_fmt);
	fd = open_path(O_RDONLY, path_fmt, args);
	va_end(args);
	if (fd < 0)
		return attribute;
	if (read(fd, attribute.text, sizeof(attribute.text) - 1) > 0)
		attribute.text[strcspn(attribute.text, "\n")] = '\0';
	close(fd);
	return attribute;
}

bool sysfs_write(const char *value, const char *path_fmt, ...)
{
	va_list args;
	bool written;
	int fd;

	va_start(args, path_fmt);
	fd = open_path(O_WRONLY, path_fmt, args);
	va_end(args);
	if (fd < 0)
		return false;
	written = write(fd, value, strlen(value)) >= 0;
	close(fd);
	return written;
}

int sysfs_number(struct attribute attribute)
{
	return (int)strtol(attribute.text, NULL, 10);
}
