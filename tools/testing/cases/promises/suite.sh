# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the suites that replay transcripts on the emulated Pi start with.

# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
# shellcheck source=tools/testing/rig/guest/systemd.sh
. "$TESTING/rig/guest/systemd.sh"
# shellcheck source=tools/testing/cases/promises/inputs.sh
. "$TESTING/cases/promises/inputs.sh"

here=$TESTING/cases/promises

# vm_promises NAME PACKAGE...: a guest with both modules, the tool and the transcripts' files.
vm_promises() {
	ctl_build
	vm_new "promises-$1"
	shift
	vm_ctl "$@"
	vm_drm
	vm_kms_programs cases/promises client
	vm_add "$here/transcript.sh" /transcript.sh
	mkdir -p "$GUEST/promises/replay"
	(cd "$GUEST/promises" && make_inputs)
}

# vm_replay TRANSCRIPT...: up to nine.
vm_replay() {
	order=0
	for transcript; do
		order=$((order + 1))
		cp "$here/$transcript.txt" "$GUEST/promises/replay/$order"
	done
	vm_run "$here/guest.sh"
}
