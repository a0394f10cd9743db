#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A character module with no simulator: the overlay's default pins and the Pi's GPIO registers.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/watch/watch.sh
. "$TESTING/rig/watch/watch.sh"

vm_watched hd44780-real-path hd44780
VM_APPEND=POWER_OFF=1
vm_watch "$TOP/tools/demo/job-hd44780.sh" "$VM/glass.png"
