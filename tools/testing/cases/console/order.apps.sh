#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Which display gets the console, in every order of probing, under Debian's udev.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/console/suite.sh
. "$TESTING/cases/console/suite.sh"

for options in '' fbcon=font:VGA8x8,map:0; do
	# shellcheck disable=SC2086 # a list of names
	console_guest order $UDEV_PACKAGES fbset
	vm_overlay "$CASES/oled.dts"
	vm_rig
	vm_udev
	VM_APPEND=$options
	console_run order-job.sh
done
