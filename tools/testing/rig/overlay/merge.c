// SPDX-License-Identifier: GPL-2.0
/*
 * merge BASE.dtb MERGED.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...
 *
 * Stands in for the Pi's dtmerge, which Debian does not package. It knows the
 * overrides "name", "name:offset", "name?" and "name!", each with an optional
 * "=literal", and fragment switches. Any other kind is an error.
 */
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "blob.h"

static uint64_t base[BLOB_SIZE / 8], overlay[BLOB_SIZE / 8];

static uint32_t number(const char *value)
{
	char *end;
	uint32_t result = strtoul(value, &end, 0);

	if (!strcmp(value, "on") || !strcmp(value, "off"))
		return !strcmp(value, "on");
	if (end == value || *end)
		errx(1, "'%s' is not an integer", value);
	return result;
}

static void switch_fragment(unsigned long fragment, bool on)
{
	const char *to = on ? "__overlay__" : "__dormant__";
	const char *from = on ? "__dormant__" : "__overlay__";
	const size_t name_length = sizeof("__overlay__") - 1;
	char path[64], *found;
	int node, length;

	snprintf(path, sizeof(path), "/fragment@%lu", fragment);
	must(fdt_path_offset(overlay, path), path);

	/* The node, its twin among the local fixups, and its path in the other fixups. */
	for (int twin = 0; twin < 2; twin++) {
		snprintf(path, sizeof(path), "%s/fragment@%lu/%s", twin ? "/__local_fixups__" : "",
			 fragment, from);
		node = fdt_path_offset(overlay, path);
		if (node >= 0)
			must(fdt_set_name(overlay, node, to), path);
	}
	length = snprintf(path, sizeof(path), "/fragment@%lu/%s", fragment, from);
	while ((found = memmem(overlay, fdt_off_dt_strings(overlay), path, length)))
		memcpy(found + length - name_length, to, name_length);
}

static void switch_fragments(char *list, const char *value)
{
	while (*list) {
		char how = *list;
		unsigned long fragment = strtoul(list + 1, &list, 10);

		if (how == '+' || how == '-')
			switch_fragment(fragment, how == '+');
		else if (how == '=' || how == '!')
			switch_fragment(fragment, !!number(value) == (how == '='));
		else
			errx(1, "'%c' does not switch a fragment", how);
	}
}

static void set_cell(int node, const char *name, uint32_t offset, uint32_t value)
{
	fdt32_t cells[64] = { 0 };
	int size = 0;
	const void *old = fdt_getprop(overlay, node, name, &size);

	if (offset % 4 || offset >= sizeof(cells) || size > (int)sizeof(cells))
		errx(1, "%s has no cell at byte %u", name, offset);
	if (old)
		memcpy(cells, old, size);
	cells[offset / 4] = cpu_to_fdt32(value);
	if (size < (int)offset + 4)
		size = offset + 4;
	must(fdt_setprop(overlay, node, name, cells, size), name);
}

static void set_property(int node, char *target, const char *value)
{
	char *name = strsep(&target, "=");
	char *mark = name + strcspn(name, ":?!.;#[{");
	char kind = *mark;

	if (target && !*target)
		errx(1, "%s: a literal must be part of the string", name);
	if (target)
		value = target;
	*mark = '\0';

	if (!kind)
		must(fdt_setprop_string(overlay, node, name, value), name);
	else if (kind == ':')
		set_cell(node, name, number(mark + 1), number(value));
	else if (kind != '?' && kind != '!')
		errx(1, "%s: overrides with '%c' are not supported", name, kind);
	else if (!!number(value) == (kind == '?'))
		must(fdt_setprop_empty(overlay, node, name), name);
	else
		fdt_delprop(overlay, node, name);
}

static void apply_parameter(char *argument)
{
	const char *name = strsep(&argument, "="), *value = argument ?: "on";
	int size, node = must(fdt_path_offset(overlay, "/__overrides__"), "__overrides__");
	const void *found = fdt_getprop(overlay, node, name, &size);
	char targets[1024] = { 0 };

	if (must(size, name) >= (int)sizeof(targets) - 4)
		errx(1, "%s has too many targets", name);
	memcpy(targets, found, size);

	for (char *next = targets; next < targets + size;) {
		uint32_t phandle = fdt32_ld((fdt32_t *)next);
		char *target = next + 4;

		if (!*target)
			errx(1, "%s has an empty target", name);
		next = target + strlen(target) + 1;
		if (phandle)
			set_property(must(fdt_node_offset_by_phandle(overlay, phandle), name),
				     target, value);
		else
			switch_fragments(target, value);
	}
}

/* As in dtmerge, a fragment leaves its target's phandle alone, and labels stay private. */
static void drop_labels(void)
{
	int fragment, node;

	fdt_for_each_subnode(fragment, overlay, 0) {
		node = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (node >= 0)
			fdt_nop_property(overlay, node, "phandle");
	}
	node = fdt_path_offset(overlay, "/__symbols__");
	if (node >= 0)
		must(fdt_del_node(overlay, node), "__symbols__");
}

int main(int argc, char **argv)
{
	FILE *merged;

	if (argc < 4)
		errx(2, "usage: merge BASE.dtb MERGED.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...");

	blob_load(base, argv[1]);
	blob_load(overlay, argv[3]);
	for (int i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	drop_labels();
	must(fdt_overlay_apply(base, overlay), argv[3]);
	must(fdt_pack(base), argv[2]);

	merged = fopen(argv[2], "wb");
	if (!merged || fwrite(base, fdt_totalsize(base), 1, merged) != 1 || fclose(merged))
		err(1, "%s", argv[2]);
	return 0;
}
