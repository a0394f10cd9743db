#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fbset, con2fbmap, setfont, fbcat and the C example.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/programs/run.sh
. "$TESTING/cases/programs/run.sh"

run_apps small fbset kbd console-setup-linux fbcat
