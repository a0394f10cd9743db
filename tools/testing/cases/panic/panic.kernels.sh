# SPDX-License-Identifier: GPL-2.0
# A panic from a program while a panel is flushed, one between two data lines, and one that
# stops the clock's writer.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/panic/run.sh
. "$TESTING/cases/panic/run.sh"

run_panic program 6.1
run_panic data 7 3
run_panic clock 6.12 clock
