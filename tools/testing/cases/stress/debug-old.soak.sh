#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every stress test on the kernel debug-old, for ROUNDS rounds from SEED.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

use_kernel debug-old
if grep -q fb_deferred_io_state "$K_DIR/build/include/linux/fb.h"; then
	skip "deferred io lacks the lifetime fix" "Debian no longer offers such a source"
fi
run_stress soak debug-old "${ROUNDS:-1000}" unbind races fuzz flood failures hostile
