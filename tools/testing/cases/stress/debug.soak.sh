#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every stress test on the kernel debug, for ROUNDS rounds from SEED.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_stress soak debug "${ROUNDS:-1000}" unbind races fuzz flood failures hostile
