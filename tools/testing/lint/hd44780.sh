#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The host programs that test character modules.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
need perl
files='tools/testing/unit/test-hd44780.c tools/testing/demo/watch-hd44780.c'

for file in $files; do
	tidy "$file" -std=gnu11 -D_GNU_SOURCE -Itools/testing/sim -Itools/testing/lib \
		-Itools/ks0108ctl -isystem "$(kselftest_headers)"
done

scripts=$(kernel_files scripts/checkpatch.pl scripts/spelling.txt scripts/const_structs.checkpatch \
	scripts/kernel-doc)/scripts
# shellcheck disable=SC2086 # a list of names
check "checkpatch --strict" perl "$scripts/checkpatch.pl" --strict --no-tree --terse --show-types \
	--ignore PREFER_KERNEL_TYPES -f $files
