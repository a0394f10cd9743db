// SPDX-License-Identifier: GPL-2.0
/* A .dtbo is a flattened tree, in which each property of /__overrides__ is a parameter. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "board/file.h"
#include "board/overlay.h"

#define MAX_SIZE	0x100000
#define MAGIC		0xd00dfeed

/* The header's cells, and the tokens of the structure. */
enum { HEADER_MAGIC, HEADER_SIZE, HEADER_STRUCTURE, HEADER_STRINGS };
enum { BEGIN_NODE = 1, END_NODE, PROPERTY, NOP, END = 9 };

struct blob {
	char *bytes;		/* with a NUL after them */
	size_t size;
};

static uint32_t cell_at(const struct blob *blob, size_t index)
{
	uint32_t cell = 0;

	if (index < blob->size / sizeof(cell))
		memcpy(&cell, blob->bytes + index * sizeof(cell), sizeof(cell));
	return be32toh(cell);
}

static const char *string_at(const struct blob *blob, uint64_t offset)
{
	return offset < blob->size ? blob->bytes + offset : "";
}

/* "PROPERTY:OFFSET" takes the value as a number, unless a constant or a table follows. */
static enum parameter_type type_of(const char *target)
{
	return strchr(target, ':') && !strpbrk(target, "={") ? PARAMETER_NUMBER : PARAMETER_OTHER;
}

static enum parameter_type look_up(const struct blob *blob, const char *wanted)
{
	uint64_t strings = cell_at(blob, HEADER_STRINGS);
	size_t at = cell_at(blob, HEADER_STRUCTURE) / 4;
	const char *node = "";

	for (;;) {
		switch (cell_at(blob, at++)) {
		case BEGIN_NODE:
			node = string_at(blob, at * 4);
			at += strlen(node) / 4 + 1;
			break;
		case PROPERTY:
			/* Its size, its name, and then a phandle and the first target. */
			if (!strcmp(node, "__overrides__") &&
			    !strcmp(string_at(blob, strings + cell_at(blob, at + 1)), wanted))
				return type_of(string_at(blob, (at + 3) * 4));
			at += 2 + (cell_at(blob, at) + 3ULL) / 4;
			break;
		case END_NODE:
		case NOP:
			break;
		case END:
			return PARAMETER_NONE;
		default:
			return PARAMETER_UNKNOWN;
		}
	}
}

enum parameter_type overlay_parameter(const char *path, const char *name)
{
	enum parameter_type type = PARAMETER_UNKNOWN;
	FILE *file = file_open("%s", path);
	struct blob blob;

	if (!file)
		return type;
	blob.bytes = xcalloc(MAX_SIZE + 1, 1);
	blob.size = fread(blob.bytes, 1, MAX_SIZE, file);
	fclose(file);
	if (cell_at(&blob, HEADER_MAGIC) == MAGIC && cell_at(&blob, HEADER_SIZE) <= blob.size)
		type = look_up(&blob, name);
	free(blob.bytes);
	return type;
}
