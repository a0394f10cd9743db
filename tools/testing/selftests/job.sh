# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the selftests that the command line names, as TESTS=a,b.

rig_up
for test in $(echo "$TESTS" | tr , ' '); do
	case $test in
	fbdev)
		sim sim0 init
		bind_panel sg19264a
		run_tap fbdev
		unbind_panel sg19264a
		;;
	unbind)
		if [ -e /sys/kernel/debug/lcd-sim-sim0/overlay ]; then
			run_tap unbind
		else
			run_tap unbind -T overlay_removal
		fi
		;;
	*) run_tap "$test" ;;
	esac
done
