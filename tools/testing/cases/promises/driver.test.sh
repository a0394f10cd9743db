#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What release 1.0.0 did on the emulated Pi: properties, sysfs, debugfs, pixels and the commands.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"
# shellcheck source=tools/testing/cases/promises/inputs.sh
. "$TESTING/cases/promises/inputs.sh"

here=$TESTING/cases/promises
ctl_build
vm_new promises
vm_overlay "$here/panels.dts"
vm_overlay "$TESTING/rig/vm/hdmi.dts"
vm_module fixed gpio_backlight
vm_ctl fbset
vm_add "$here/transcript.sh" /transcript.sh

mkdir "$GUEST/promises"
cd "$GUEST/promises" || exit
make_inputs
cp "$here/driver.txt" "$here/panel-commands.txt" .
vm_run "$here/guest.sh"
