#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clang-tidy on the driver's test programs and the examples. Their builds have -Wall -Wextra -Werror.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
need make gcc libc6-dev libpng-dev
headers=$(kselftest_headers)

tidy Documentation/examples/draw.c -Wall -Wextra
for folder in unit selftests bench demo; do
	cd "$TESTING/$folder" || exit
	flags=$(make -s O="$BUILD/lint/$folder" KSELFTEST="$headers" tidy-flags)
	extra=
	[ "$folder" != selftests ] || extra=$(echo ../lib/*.c)
	for file in *.c $extra; do
		# shellcheck disable=SC2086 # a list of flags
		tidy "$TESTING/$folder/$file" $flags
	done
done
