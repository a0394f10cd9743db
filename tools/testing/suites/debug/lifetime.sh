#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Unbinding, overlay removal and rmmod under load, on the debug kernel.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/selftests/run.sh
. "$TESTING/selftests/run.sh"

run_stress lifetime debug 200 unbind
