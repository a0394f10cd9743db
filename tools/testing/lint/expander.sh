#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clang-tidy on the expander suites' program. Its build has -Wall -Wextra -Werror.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
need make
root=$(kms_root)

cd "$TESTING/cases/expander" || exit
# shellcheck disable=SC2046 # a list of flags
tidy draw.c --target=aarch64-linux-gnu $(make -s SYSROOT="$root" tidy-flags)
