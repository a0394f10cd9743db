# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What a suite starts with. tools/testing/run has set TOP, BUILD and TESTING.

# shellcheck source=tools/lib/common.sh
. "$TOP/tools/lib/common.sh"
# shellcheck source=tools/testing/rig/lib/tap.sh
. "$TESTING/rig/lib/tap.sh"
# shellcheck source=tools/testing/rig/vm/vm.sh
. "$TESTING/rig/vm/vm.sh"
cd "$TOP" || exit

# silent COMMAND...: for tools that exit with 0 after a warning.
silent() {
	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

# tidy FILE COMPILER-FLAG...: a clang-tidy result for one file.
tidy() {
	need clang-tidy
	tidy_file=$1
	shift
	check "clang-tidy $tidy_file" clang-tidy --quiet "$tidy_file" -- "$@"
}
