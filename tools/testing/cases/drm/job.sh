# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the DRM selftests that the command line names, as TESTS=a,b.

no_leaks() {
	# An object is reported once it is 5 s old, and on its second scan unchanged.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak && echo scan >/sys/kernel/debug/kmemleak &&
		same "$(cat /sys/kernel/debug/kmemleak)" ""
}

rig_up
sim sim0 init
bind_panel sg19264a
coldplug
unbind_panel sg19264a
check "a panel that did not ask loads no DRM" fails grep drm /proc/modules
modprobe -a ks0108drm vgem
for test in $(echo "$TESTS" | tr , ' '); do
	run_tap "$test"
done

check "no commit timed out" fails sh -c 'dmesg | grep "timed out"'
check "no frame is left" fails grep 'ks0108drm.*vmalloc' /proc/vmallocinfo
check "the modules unload" rmmod ks0108drm ks0108fb
if [ -e /sys/kernel/debug/kmemleak ]; then
	check "lockdep is still on" grep -q 'debug_locks: *1' /proc/lockdep_stats
	check "kmemleak finds nothing" no_leaks
fi
