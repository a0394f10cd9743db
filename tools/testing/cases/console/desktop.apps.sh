#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A boot through Debian's plymouth to Xorg on the monitor, under systemd, with the console's unit.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/console/suite.sh
. "$TESTING/cases/console/suite.sh"

# shellcheck disable=SC2086 # a list of names
console_guest desktop $UDEV_PACKAGES fbset plymouth xserver-xorg-video-fbdev x11-xserver-utils
vm_overlay "$TESTING/rig/vm/hdmi.dts"
vm_overlay "$CASES/panel.dts"
vm_systemd
vm_add "$CASES/display-manager.service" /usr/lib/systemd/system/display-manager.service
vm_enable display-manager.service ks0108-console.service

mkdir -p "$GUEST/etc/X11" "$GUEST/etc/default" "$GUEST/etc/plymouth" "$GUEST/var/log" \
	"$GUEST/var/lib/xkb"
sed 's,/dev/fb1,/dev/fb0,' "$TOP/Documentation/examples/xorg.conf" >"$GUEST/etc/X11/xorg.conf"
printf '[Daemon]\nTheme=text\n' >"$GUEST/etc/plymouth/plymouthd.conf"
# As in a Pi's cmdline.txt.
VM_APPEND="$VM_APPEND console=tty1 splash plymouth.ignore-serial-consoles"
console_run desktop-job.sh
