#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every module and wiring, on the emulated Pi.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_selftests modules 6.12 wirings probe
