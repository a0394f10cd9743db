#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The selftests on Debian's newest 7.x for arm64.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/selftests/run.sh
. "$TESTING/selftests/run.sh"

run_all_selftests 7
