# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Paths, messages, host packages and the cache. The caller sets TOP, the project's root.

BUILD=${BUILD:-$TOP/build}
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/ks0108fb
PATH=$PATH:/usr/sbin:/sbin
JOBS=$(nproc)
export TOP BUILD JOBS
# What the calling make was told is not meant for the builds that we start.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE
mkdir -p "$BUILD" "$CACHE"

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

# quietly COMMAND...: show its output only if it fails.
quietly() (
	if ! output=$("$@" 2>&1); then
		printf '%s\n' "$output" >&2
		die "failed: $*"
	fi
)

# locked FILE COMMAND...: one at a time, since suites run side by side.
locked() (
	mkdir -p "$(dirname "$1")"
	exec 9>"$1"
	flock 9
	shift
	"$@"
)

# host_apt ARGUMENT...: apt-get, which fails rather than remove a package.
host_apt() {
	if [ "$(id -u)" = 0 ]; then set -- env DEBIAN_FRONTEND=noninteractive apt-get "$@"
	else set -- sudo DEBIAN_FRONTEND=noninteractive apt-get "$@"; fi
	quietly locked "$CACHE/host-apt.lock" "$@" -q -o DPkg::Lock::Timeout=600 \
		-o APT::Get::Remove=false
}

# need PACKAGE...: install those that the host lacks.
need() (
	command -v dpkg-query >/dev/null || die "this needs Debian, with: $*"
	missing=
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0

	say "installing$missing"
	# An unrelated source may be out of reach; if ours is, the install says so.
	host_apt update 2>/dev/null || :
	# shellcheck disable=SC2086 # a list of names
	host_apt install -y --no-install-recommends $missing
)

fill_once() {
	[ ! -e "$1/.complete" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	# In a shell of its own, because a caller's "if" or "||" would switch set -e off.
	directory=$1
	library=$2
	shift 2
	sh -euc '. "$TOP/tools/lib/common.sh"; . "$TOP/tools/$0"; "$@"' "$library" "$@" \
		"$directory" >&2 || die "could not prepare $directory"
	touch "$directory/.complete"
}

# cached NAME LIBRARY FUNCTION ARGUMENT...: print the cache folder NAME. The first time,
# FUNCTION, from tools/LIBRARY, fills it; it gets the folder as its last argument.
cached() (
	directory=$CACHE/$1
	shift
	locked "$directory.lock" fill_once "$directory" "$@" && printf '%s\n' "$directory"
)

# digest: a short name for standard input.
digest() {
	sha256sum | cut -c1-12
}
