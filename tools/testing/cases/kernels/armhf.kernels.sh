#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The selftests on Debian's 32-bit 6.12, on an emulated Pi 2.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_all_selftests armhf
