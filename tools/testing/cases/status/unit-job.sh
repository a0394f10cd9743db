# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest, after a boot with the status unit and the console on the only panel.

# starts_with LINE LINE: the upper half of the glass comes to show them.
starts_with() {
	printf '%s\n' "$@" | ks0108ctl text --size 192x64 --output /tmp/wanted.pbm
	for _ in $(seq 20); do
		sleep 1
		glass sim0 | cmp -s -n $((10 + 32 * 24)) - /tmp/wanted.pbm && return
	done
	journalctl --no-pager -u ks0108-status
	return 1
}

check "the host's name and address are on the glass" starts_with lcdpi 'no network'
hostname renamed
check "a change follows" starts_with renamed 'no network'
check "the unit is running" systemctl is-active ks0108-status
check "it stops" systemctl stop ks0108-status
check "and has not failed" same "$(systemctl is-active ks0108-status)" inactive
check "no rule is broken" same "$(sim_stat sim0 broken)" 0
