/* SPDX-License-Identifier: GPL-2.0 */
/* Writing a file whole or not at all. */
#ifndef KS0108CTL_BASE_OUTFILE_H
#define KS0108CTL_BASE_OUTFILE_H

#include "base/util.h"

/* "-" is standard output. On failure this exits, and an older file stays as it was. */
void outfile_write(const char *path, const void *data, size_t size);

#endif
