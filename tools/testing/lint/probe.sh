#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The programs that test the overlay.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
need perl libfdt-dev

for file in tools/testing/overlay/*.c; do
	tidy "$file" -D_GNU_SOURCE
done

scripts=$(kernel_files scripts/checkpatch.pl scripts/spelling.txt scripts/const_structs.checkpatch \
	scripts/kernel-doc)/scripts
check "checkpatch --strict" perl "$scripts/checkpatch.pl" --strict --no-tree --terse --show-types \
	--ignore PREFER_KERNEL_TYPES -f tools/testing/overlay/*.[ch]
