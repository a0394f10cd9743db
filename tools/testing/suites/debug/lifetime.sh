#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Unloading under load, on a debug kernel whose deferred io lacks the lifetime fix.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/selftests/run.sh
. "$TESTING/selftests/run.sh"

use_kernel debug-old
if grep -q fb_deferred_io_state "$K_DIR/build/include/linux/fb.h"; then
	skip "the kernel lacks the lifetime fix" "Debian no longer offers such a source"
else
	check "the kernel lacks the lifetime fix" test -s "$K_DIR/build/include/linux/fb.h"
fi
run_stress lifetime debug-old 200 unbind
