#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A character module with no simulator: the overlay's default pins and the Pi's GPIO registers.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/demo/watch.sh
. "$TESTING/demo/watch.sh"

vm_watched hd44780-real-path hd44780
VM_APPEND=POWER_OFF=1
vm_watch "$TESTING/demo/job-hd44780.sh" "$VM/glass.png"
