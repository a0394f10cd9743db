#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A boot under systemd with the status unit enabled.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"
# shellcheck source=tools/testing/rig/guest/systemd.sh
. "$TESTING/rig/guest/systemd.sh"

ctl_build
vm_new status
# shellcheck disable=SC2086 # a list of names
vm_ctl $UDEV_PACKAGES coreutils
vm_overlay "$TESTING/cases/console/panel.dts"
vm_systemd
vm_add "$TOP/tools/packaging/libexec/ks0108-status" /usr/local/share/ks0108fb/ks0108-status
vm_enable ks0108-status.service
echo lcdpi >"$GUEST/etc/hostname"
vm_run "$TESTING/cases/live/status-job.sh"
