#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's kmscon, with its defaults, beside a panel and a monitor, under systemd and logind.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/console/suite.sh
. "$TESTING/cases/console/suite.sh"

if [ "$SUITE" != bookworm ]; then
	skip "kmscon leaves the panel alone" "only Debian 12 has kmscon"
	exit
fi
kmscon=$(cached "programs/$SUITE-kmscon" testing/cases/console/suite.sh fill_kmscon)

# shellcheck disable=SC2086 # a list of names
console_guest kmscon $LOGIND_PACKAGES evemu-tools libtsm4 libxkbcommon0 xkb-data libgbm1 libglvnd0
cp -a "$kmscon/usr/bin" "$kmscon/usr/lib" "$kmscon/usr/libexec" "$GUEST/usr"
vm_overlay "$TESTING/rig/vm/hdmi.dts"
vm_overlay "$CASES/panel.dts"
vm_module uinput evdev
vm_systemd logind
console_run kmscon-job.sh
