#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The selftests on Debian's newest 7.x for arm64.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_all_selftests 7
