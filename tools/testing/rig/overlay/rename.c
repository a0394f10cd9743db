// SPDX-License-Identifier: GPL-2.0
/* rename TREE.dtb PATH NAME: give a node another name, so that an overlay can be applied again. */
#include "blob.h"

static uint64_t tree[BLOB_SIZE / 8];

int main(int argc, char **argv)
{
	if (argc != 4)
		errx(2, "usage: rename TREE.dtb PATH NAME");

	blob_load(tree, argv[1]);
	must(fdt_set_name(tree, must(fdt_path_offset(tree, argv[2]), argv[2]), argv[3]), argv[3]);
	blob_save(tree, argv[1]);
	return 0;
}
