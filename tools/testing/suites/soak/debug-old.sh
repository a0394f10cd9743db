#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every stress test on the kernel debug-old, for ROUNDS rounds from SEED.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/selftests/run.sh
. "$TESTING/selftests/run.sh"

run_stress soak debug-old "${ROUNDS:-1000}" unbind races fuzz flood failures hostile
