// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board/file.h"

bool file_exists(const char *path_fmt, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, path_fmt);
	vsnprintf(path, sizeof(path), path_fmt, args);
	va_end(args);
	return !access(path, F_OK);
}

FILE *file_open(const char *path_fmt, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, path_fmt);
	vsnprintf(path, sizeof(path), path_fmt, args);
	va_end(args);
	return fopen(path, "re");
}

bool file_next_line(FILE *file, char **line, size_t *size)
{
	if (!file)
		return false;
	if (getline(line, size, file) < 0) {
		free(*line);
		fclose(file);
		return false;
	}
	(*line)[strcspn(*line, "\r\n")] = '\0';
	return true;
}
