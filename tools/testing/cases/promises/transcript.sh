# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Replaying what the release did, on the host and in the guest.
#
# In a transcript a line "$ COMMAND" is followed by what the release printed on standard output,
# and by "[N]" if it exited with N. The command must still print each of those lines and exit
# alike; it may print more. "> COMMAND" only prepares, and "#" begins a comment.

# kept WANTED SEEN: two files.
kept() {
	[ "$(grep '^\[[0-9]*\]$' "$2")" = "$(grep '^\[[0-9]*\]$' "$1")" ] &&
		awk 'FILENAME == ARGV[1] { seen[$0]; next } !($0 in seen) { exit 1 }' "$2" "$1" && return
	sed 's/^/wanted: /' "$1"
	sed 's/^/got:    /' "$2"
	[ ! -s said ] || cat said
	return 1
}

# observe COMMAND: in this shell, so that a command may set something for the next.
observe() {
	announce "$1"
	eval "$1" >seen 2>said </dev/null || echo "[$?]" >>seen
}

replay_pending() {
	[ -n "$pending" ] || return 0
	observe "$pending"
	check "$pending" kept wanted seen
	pending=
}

# replay TRANSCRIPT: in a scratch folder.
replay() {
	pending=
	while IFS= read -r line <&3; do
		case $line in
		'$ '*)
			replay_pending
			pending=${line#??}
			: >wanted
			;;
		'> '*)
			replay_pending
			observe "${line#??}"
			! grep -q '^\[[0-9]*\]$' seen || check "preparing: ${line#??}" kept /dev/null seen
			;;
		'#'* | '') ;;
		*) printf '%s\n' "$line" >>wanted ;;
		esac
	done 3<"$1"
	replay_pending
}

# sum: a short name for standard input, which may not be empty.
sum() {
	cat >summed && [ -s summed ] && sha256sum summed | cut -c1-16
}
