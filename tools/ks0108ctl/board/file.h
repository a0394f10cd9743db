/* SPDX-License-Identifier: GPL-2.0 */
/* Small questions about files. */
#ifndef KS0108CTL_BOARD_FILE_H
#define KS0108CTL_BOARD_FILE_H

#include <stdio.h>

#include "base/util.h"

bool file_exists(const char *path_fmt, ...) PRINTF_LIKE(1);
/* For reading. Returns NULL, with errno set, on failure. */
FILE *file_open(const char *path_fmt, ...) PRINTF_LIKE(1);
/* Like getline(), less the line's end. After the last, it frees @line and closes @file, if any. */
bool file_next_line(FILE *file, char **line, size_t *size);

#endif
