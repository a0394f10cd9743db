#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clang-tidy on the programs that test and measure the DRM front end.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
need make
root=$(kms_root)
headers=$(kselftest_headers)

cd "$TESTING/cases/drm" || exit
flags=$(make -s O="$BUILD/lint/drm" KSELFTEST="$headers" SYSROOT="$root" tidy-flags)
for file in "$TESTING"/rig/kms/*.c "$TESTING"/cases/drm/*.c "$TESTING"/bench/drm/*.c; do
	# shellcheck disable=SC2086 # a list of flags
	tidy "$file" --target=aarch64-linux-gnu $flags
done
