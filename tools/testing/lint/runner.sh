#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# clang-tidy on the runner's program. Its build has -Wall -Wextra -Werror.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"

tidy tools/testing/rig/confine/confine.c -Wall -Wextra
