#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the releases did on the emulated Pi: properties, sysfs, pixels, the card and the commands.
# shellcheck source=tools/testing/cases/promises/suite.sh
. "$TESTING/cases/promises/suite.sh"

vm_promises driver fbset
vm_overlay "$here/panels.dts"
vm_overlay "$TESTING/rig/vm/hdmi.dts"
vm_module fixed gpio_backlight
vm_replay 1.0.0/driver 1.0.0/panel-commands 1.1.0/fbdev 1.1.0/drm 1.1.0/panel-commands
