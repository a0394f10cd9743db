#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No simulator in the guest: the shipped overlay, the Pi's tree and its GPIO registers.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/demo/watch.sh
. "$TESTING/demo/watch.sh"

vm_watched real-path
vm_programs selftests fbdev
vm_watch "$TESTING/demo/test-job.sh"
