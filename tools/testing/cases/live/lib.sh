# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Watching the tool while it runs, on the host and in the guest. Nothing here has to be quick.

: "${ctl:?}"

# start ARGUMENT...: the tool, in the background as $live; descriptor 3 is its standard input.
start() {
	rm -f input live.pbm
	mkfifo input
	"$ctl" "$@" <input >stdout 2>stderr &
	live=$!
	exec 3>input
	trap 'kill "$live" 2>/dev/null || :' EXIT
}

# ends STATUS: the tool does, with nothing to say.
ends() {
	ended=0
	wait "$live" || ended=$?
	same "$ended" "$1" && same "$(cat stderr)" ''
}

wakeups() {
	grep ctxt_switches "/proc/$live/status"
}

# The scheduler has not run the tool at all.
sleeps() {
	before=$(wakeups) && sleep 1 && same "$(wakeups)" "$before"
}
