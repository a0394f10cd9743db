# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the instructions through each libgpiod.
modprobe lcd-sim
for version in 1 2; do
	run_tap instructions-v$version >/tmp/tap
	cat /tmp/tap
	check "that was libgpiod $version" grep -q "^# libgpiod $version\." /tmp/tap
done
