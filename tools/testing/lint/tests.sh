#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clang-tidy on the driver's test programs and the examples. Their builds have -Wall -Wextra -Werror.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
need make gcc libc6-dev libpng-dev
headers=$(kselftest_headers)

tidy Documentation/examples/draw.c -Wall -Wextra
for folder in cases/unit cases/panic bench/stalls rig/selftests bench rig/watch; do
	cd "$TESTING/$folder" || exit
	flags=$(make -s O="$BUILD/lint/$folder" KSELFTEST="$headers" tidy-flags)
	files=$(echo *.c)
	[ "$folder" != rig/selftests ] || files=$(echo ../lib/*.c ../../cases/driver/*.c \
		../../cases/fbdev/*.c ../../cases/stress/*.c)
	for file in $files; do
		# shellcheck disable=SC2086 # a list of flags
		tidy "$TESTING/$folder/$file" $flags
	done
done
