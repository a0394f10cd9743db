/* SPDX-License-Identifier: GPL-2.0 */
/* Opening the user's input. */
#ifndef KS0108CTL_BASE_INFILE_H
#define KS0108CTL_BASE_INFILE_H

#include <stdio.h>

#include "base/util.h"

/* "-" is standard input. Sets @name to what messages should call it. Exits on failure. */
FILE *infile_open(const char *path, const char **name);
/* Exits if reading failed; the end of the file is no failure. */
void infile_check(FILE *file, const char *name);
/* Waits for some bytes, and returns how many came: 0 at the end. Exits on failure. */
size_t infile_read(int fd, const char *name, void *data, size_t room);
void infile_close(FILE *file);

#endif
