# SPDX-License-Identifier: GPL-2.0
# A panic in the middle of a strobe, with E high.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/panic/run.sh
. "$TESTING/cases/panic/run.sh"

run_panic strobe 6.12 8
