#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Races, a random walk, failing probes and a hostile bus, on the debug kernel.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_stress faults debug 200 races fuzz flood failures hostile
