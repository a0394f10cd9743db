#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The parameters of the overlay for character modules.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/overlay/lib.sh
. "$TESTING/overlay/lib.sh"

overlay_setup hd44780-ead
check_overlay "$TESTING/overlay/hd44780-ead.cases"
