# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For suites: running the selftests in a guest.

ALL_SELFTESTS='fbdev wirings probe strobes pixels power reading hostile unbind'
export ALL_SELFTESTS

# vm_selftests PROGRAM...: prepare the guest to run these with selftests/job.sh.
vm_selftests() {
	vm_rig
	vm_programs selftests "$@"
	compile_overlay "$TESTING/vm/hotplug.dts" "$GUEST/hotplug.dtbo"
	# Kernel messages go to the first console too, as on a Pi.
	VM_APPEND="$VM_APPEND console=tty1 TESTS=$(echo "$*" | tr ' ' ,)"
}

# run_selftests NAME KERNEL PROGRAM...
run_selftests() {
	vm_new "$1" "$2"
	shift 2
	vm_selftests "$@"
	vm_run "$TESTING/selftests/job.sh"
}
