#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fbset, con2fbmap, setfont, fbcat and the C example.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/apps/run.sh
. "$TESTING/apps/run.sh"

run_apps small fbset kbd console-setup-linux fbcat
