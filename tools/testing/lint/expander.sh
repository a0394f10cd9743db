#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clang-tidy on the expander suite's program. Its build has -Wall -Wextra -Werror.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
need make gcc libc6-dev

cd "$TESTING/cases/expander" || exit
# shellcheck disable=SC2046 # a list of flags
tidy draw.c $(make -s tidy-flags)
