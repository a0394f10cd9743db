#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# text --follow and run with no panel, under the sanitizers. The still text is the reference.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"

ctl_sanitized live
need imagemagick ncurses-bin time
# shellcheck source=tools/testing/cases/ctl/expect.sh
. "$TESTING/cases/ctl/expect.sh"
# shellcheck source=tools/testing/cases/live/lib.sh
. "$TESTING/cases/live/lib.sh"

# still TEXT [OPTION]...: makes want.pbm.
still() {
	still_text=$1
	shift
	printf '%b' "$still_text" | "$BUILD/ks0108ctl" text -s 192x64 -o want.pbm "$@" 2>/dev/null
}

# comes TEXT: the running tool's file gets that picture.
comes() {
	still "$1" && eventually cmp want.pbm live.pbm
}

# cells_end ROWS ARGUMENT...: the last two rows that are printed.
cells_end() {
	rows=$1
	shift
	exits 0 '' "$@" && same "$(tail -n 2 stdout | paste -sd/)" "$rows"
}

# bounded INPUT-COMMAND WANT.pbm COMMAND ARGUMENT...: it peaks within 2 MiB of an empty run.
bounded() {
	feed=$1 want=$2 verb=$3
	shift 3
	/usr/bin/time -f %M -o least "$BUILD/ks0108ctl" run -s 192x64 -o got.pbm --font default echo y
	sh -c "$feed" | /usr/bin/time -f %M -o peak "$BUILD/ks0108ctl" "$verb" -s 192x64 -o got.pbm "$@" &&
		echo "$(cat peak) KiB, against $(cat least)" &&
		[ "$(cat peak)" -lt $(($(cat least) + 2048)) ] && cmp "$want" got.pbm
}

# paced INPUT-COMMAND COMMAND ARGUMENT...: a slow machine only makes for fewer pictures.
paced() {
	feed=$1 verb=$2
	shift 2
	began=$(date +%s%N)
	pictures=$(sh -c "$feed" | "$BUILD/ks0108ctl" "$verb" -s 192x64 -o - "$@" | pamfile -count)
	most=$((($(date +%s%N) - began) * 30 / 1000000000 + 1))
	echo "$pictures; at most $most"
	pictures=$(echo "$pictures" | tr -cd 0-9)
	[ "$pictures" -ge 1 ] && [ "$pictures" -le $most ]
}

export LC_ALL=C
# shellcheck source=tools/testing/cases/live/follow.sh
. "$TESTING/cases/live/follow.sh"
# shellcheck source=tools/testing/cases/live/show.sh
. "$TESTING/cases/live/show.sh"
# shellcheck source=tools/testing/cases/live/run.sh
. "$TESTING/cases/live/run.sh"
