# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the console's suites.

# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"
# shellcheck source=tools/testing/rig/guest/systemd.sh
. "$TESTING/rig/guest/systemd.sh"

CASES=$TESTING/cases/console

# console_guest NAME PACKAGE...: a guest with the tool, and with helpers.sh for its job.
console_guest() {
	ctl_build
	vm_new "console-$1"
	shift
	vm_ctl "$@"
	# Only 'ks0108ctl text' needs it, and it takes seconds to unpack.
	rm "$GUEST$UNIFONT"
	vm_add "$CASES/helpers.sh" /helpers.sh
}

# console_run JOB: the glasses that the job keeps become $VM/NAME.pbm.
console_run() {
	vm_run "$CASES/$1" | while IFS= read -r line; do
		case $line in
		'@keep '*)
			line=${line#* }
			echo "${line#* }" | base64 -d >"$VM/${line%% *}.pbm" ;;
		*) printf '%s\n' "$line" ;;
		esac
	done
}

# glass_run FUNCTION PACKAGE...: one of glass-job.sh.
glass_run() {
	console_guest "$@" ncurses-base libc-bin
	vm_rig
	vm_programs rig/watch keyboard
	# shellcheck disable=SC2034 # for vm_run
	VM_APPEND="JOB=$1"
	console_run glass-job.sh
}

# reads NAME PATTERN [BDF]: a line of that glass, as read-glass.awk gives it, matches.
reads() {
	pamtopnm -plain "$VM/$1.pbm" |
		awk -f "$CASES/read-glass.awk" "$BUILD/fonts.objs/${3:-clR6x8}.bdf" - >"$VM/$1.txt"
	grep -Eq -- "$2" "$VM/$1.txt" || { echo "no line matches $2:"; cat "$VM/$1.txt"; false; }
}

# fill_kmscon FOLDER: for cached. On a frame buffer it needs none of Mesa, on which these depend.
fill_kmscon() {
	# shellcheck source=tools/lib/debian.sh
	. "$TOP/tools/lib/debian.sh"
	unpack "$SUITE" arm64 "$1" kmscon libegl1 libgles2
}
