#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every module and wiring, on the emulated Pi.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/selftests/run.sh
. "$TESTING/selftests/run.sh"

run_selftests modules 6.12 wirings probe
