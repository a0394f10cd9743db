# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For suites: running the DRM selftests in a guest.

# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"

# run_drm_selftests PROGRAM...: after vm_new.
run_drm_selftests() {
	vm_rig
	vm_overlay "$TESTING/cases/drm/panels.dts"
	vm_drm
	vm_module vgem
	vm_kms_programs cases/drm "$@"
	VM_APPEND="$VM_APPEND TESTS=$(echo "$*" | tr ' ' ,)"
	vm_run "$TESTING/cases/drm/job.sh"
}
