#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Unbinding, overlay removal and rmmod under load, on the debug kernel.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_stress lifetime debug 200 unbind
