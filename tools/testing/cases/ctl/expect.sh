# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Checks on one run of the tool, $ctl, in a scratch folder. Each returns 0 or says what was wrong.

: "${ctl:?}"

# exits STATUS PATTERN ARG...: the exit code, and standard error (empty if PATTERN is).
exits() {
	want_status=$1 want_message=$2
	shift 2
	got_status=0
	timeout 60 "$ctl" "$@" >stdout 2>stderr || got_status=$?
	if [ "$got_status" = "$want_status" ]; then
		if [ -z "$want_message" ]; then
			[ -s stderr ] || return 0
		elif grep -Eq -- "$want_message" stderr; then
			return 0
		fi
	fi
	echo "wanted exit $want_status and '$want_message'; got $got_status and:"
	cat stderr
	return 1
}

# warns PATTERN WANT.pbm COMMAND ARG...: the message, and the picture at the size of WANT.
warns() {
	warning=$1 want=$2 verb=$3
	shift 3
	rm -f got.pbm
	want_size=$(sed -n '2{s/ /x/p;q}' "$want")
	exits 0 "$warning" "$verb" --size "$want_size" --output got.pbm "$@" && cmp "$want" got.pbm
}

# draws WANT.pbm COMMAND ARG...
draws() {
	warns '' "$@"
}

# refuses PATTERN COMMAND ARG...: exit 4, and the older output is untouched.
refuses() {
	refusal=$1 verb=$2
	shift 2
	echo older >kept.pbm
	exits 4 "$refusal" "$verb" --size 192x64 --output kept.pbm "$@" &&
		[ "$(cat kept.pbm)" = older ]
}

# lit_between FILE.pbm MIN MAX: the number of lit pixels.
lit_between() {
	lit=$(pamtopnm -plain "$1" | sed 1,2d | tr -cd 1 | wc -c)
	echo "$lit pixels are lit"
	[ "$lit" -ge "$2" ] && [ "$lit" -le "$3" ]
}

# place WIDTH HEIGHT LEFT TOP: the PBM on standard input, on an unlit ground and cut to its size.
place() {
	pnmpad -white -left "$3" -top "$4" -right "$1" -bottom "$2" | pamcut 0 0 "$1" "$2"
}

# bytes N...: the bytes with these values.
bytes() {
	for byte; do
		printf '%b' "\\0$(printf %o "$byte")"
	done
}
