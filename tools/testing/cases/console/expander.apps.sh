#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A boot under systemd with panels that are I2C and SPI devices: udev's rules, the units and the tool.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/console/suite.sh
. "$TESTING/cases/console/suite.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
# shellcheck source=tools/testing/rig/overlay/expander.sh
. "$TESTING/rig/overlay/expander.sh"

# shellcheck disable=SC2086 # a list of names
console_guest expander $UDEV_PACKAGES fbset
vm_overlay "$TESTING/rig/vm/hdmi.dts"
vm_drm
vm_boards
vm_board second mcp23s17 0 direct addr=5
vm_board ks0108 mcp23017 400000 direct three_cs drm
vm_systemd
vm_enable ks0108-console.service
mkdir -p "$GUEST/etc/default"
echo 'PANEL="--device /dev/ks0108"' >"$GUEST/etc/default/ks0108-console"
console_run expander-job.sh
