#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A boot under systemd with the status unit enabled, and the manual's recipe for the night.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/hd44780.sh
. "$TESTING/rig/guest/hd44780.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
# shellcheck source=tools/testing/rig/guest/systemd.sh
. "$TESTING/rig/guest/systemd.sh"

ctl_build
vm_new status
# shellcheck disable=SC2086 # a list of names
vm_ctl $UDEV_PACKAGES coreutils cron iw libdrm-tests
vm_overlay "$TESTING/cases/status/panels.dts"
vm_module gpio_backlight mac80211_hwsim bridge dummy
vm_drm
vm_hd44780_driver
vm_systemd
for script in "$TOP"/tools/packaging/libexec/*; do
	vm_add "$script" "/usr/local/share/ks0108fb/${script##*/}"
done
vm_enable ks0108-status.service

mkdir -p "$GUEST/etc/modprobe.d" "$GUEST/etc/cron.d" "$GUEST/etc/pam.d" "$GUEST/etc/default"
echo lcdpi >"$GUEST/etc/hostname"
echo 'blacklist hd44780' >"$GUEST/etc/modprobe.d/later.conf"
# shellcheck disable=SC2016 # Markdown
sed -n '/^```crontab/,/^```$/p' Documentation/status.md | sed '1d; $d' \
	>"$GUEST/etc/cron.d/ks0108-night"
# In place of what the packages' maintainer scripts would have made.
printf '%s required pam_permit.so\n' auth account session | tee "$GUEST/etc/pam.d/cron" \
	>"$GUEST/etc/pam.d/other"
vm_run "$TESTING/cases/status/unit-job.sh"
