#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No simulator in the guest: the shipped overlay, the Pi's tree and its GPIO registers.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/watch/watch.sh
. "$TESTING/rig/watch/watch.sh"

vm_watched real-path
vm_programs rig/selftests fbdev
vm_watch "$TESTING/cases/real-path/job.sh"
