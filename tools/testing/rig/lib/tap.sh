# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Results in TAP, on the host and in the guest.

tap_count=0

# announce NAME: what is about to run, so that the runner can name a case that hangs.
announce() {
	[ -z "${TAP_ANNOUNCE:-}" ] || printf '# RUN %s\n' "$1"
}

# check NAME COMMAND...: passes if COMMAND does. Its output is shown if it does not.
check() {
	tap_count=$((tap_count + 1))
	tap_name=$1
	shift
	announce "$tap_name"
	if tap_output=$("$@" 2>&1); then
		printf 'ok %d %s\n' "$tap_count" "$tap_name"
	else
		printf '%s\n' "$tap_output" | sed 's/^/# /'
		printf 'not ok %d %s\n' "$tap_count" "$tap_name"
	fi
}

# skip NAME REASON: counted apart, never as a pass.
skip() {
	tap_count=$((tap_count + 1))
	printf 'ok %d %s # SKIP %s\n' "$tap_count" "$1" "$2"
}

# same GOT WANTED
same() {
	[ "$1" = "$2" ] || { printf 'got:    %s\nwanted: %s\n' "$1" "$2"; return 1; }
}

fails() {
	! "$@"
}

# eventually COMMAND...: it succeeds within PATIENCE tenths of a second.
eventually() {
	for _ in $(seq "${PATIENCE:-600}"); do
		"$@" >/dev/null 2>&1 && return
		sleep 0.1
	done
	"$@"
}

# run_tap PROGRAM ARGUMENT...: for a program that prints TAP itself. A crash is a failure.
run_tap() {
	"$@" || check "$1 exits with 0, not $?" false
}
