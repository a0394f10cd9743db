/* SPDX-License-Identifier: GPL-2.0 */
/* Device-tree blobs, for programs that stop at the first error. */
#ifndef OVERLAY_BLOB_H
#define OVERLAY_BLOB_H

#include <err.h>
#include <libfdt.h>
#include <stdio.h>

#define BLOB_SIZE	(512 * 1024)

/* Passes on a result of libfdt that is not an error. */
static inline int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

/* @blob has BLOB_SIZE bytes, and the tree may grow into them. */
static inline void blob_load(void *blob, const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(1, "%s", path);
	must(fdt_check_full(blob, fread(blob, 1, BLOB_SIZE, file)), path);
	must(fdt_open_into(blob, blob, BLOB_SIZE), path);
	fclose(file);
}

static inline void blob_save(void *blob, const char *path)
{
	FILE *file;

	must(fdt_pack(blob), path);
	file = fopen(path, "wb");
	if (!file || fwrite(blob, fdt_totalsize(blob), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

#endif
