# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Debian's packages for any suite and architecture, unpacked in the cache. The host's
# package database is not touched, and root is not needed.

HOST_ARCH=$(dpkg --print-architecture)
HOST_SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
# The guest is of the host's suite, so that the host's cross compiler fits it.
case $HOST_SUITE in
bookworm | trixie) SUITE=$HOST_SUITE ;;
*) die "the test rig needs Debian 12 or 13, not '$HOST_SUITE'" ;;
esac

# mirror LABEL: where the host gets that archive.
mirror() {
	# shellcheck disable=SC2016 # apt's own syntax
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n '1s,/$,,p'
}

# sources SUITE: a sources.list.
sources() (
	[ -n "$(mirror Debian)" ] || host_apt update || :
	main=$(mirror Debian)
	[ -n "$main" ] || die "apt knows no Debian mirror; check its sources"
	security=$(mirror Debian-Security)
	deb="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	echo "$deb $main ${1%-backports} main"
	echo "$deb ${security:-$main-security} ${1%-backports}-security main"
	[ "$1" = "${1%-backports}" ] || echo "$deb $main $1 main"
)

# private_apt STATE PROGRAM ARGUMENT...
private_apt() (
	state=$1 program=$2
	shift 2
	"$program" -q -o "Dir::State=$state" -o "Dir::State::status=$state/status" \
		-o "Dir::Cache=$state" -o "Dir::Etc::sourcelist=$state/sources.list" \
		-o Dir::Etc::sourceparts=/dev/null -o Dir::Etc::preferencesparts=/dev/null \
		-o "Dir::Etc::preferences=$state/preferences" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o "APT::Architecture=${state##*-}" -o "APT::Architectures=${state##*-}" \
		-o "APT::Sandbox::User=$(id -un)" -o Debug::NoLocking=1 -o Acquire::Retries=3 \
		-o Acquire::Languages=none -o APT::Install-Recommends=0 "$@"
)

refresh_apt() {
	# Exact versions leave the archive, so old lists are no use.
	[ -z "$(find "$1/fresh" -mmin -240 2>/dev/null)" ] || return 0
	mkdir -p "$1/lists/partial" "$1/archives/partial"
	: >"$1/status"
	sources "$2" >"$1/sources.list" || return
	printf 'Package: *\nPin: release n=*-backports\nPin-Priority: 500\n' >"$1/preferences"
	quietly private_apt "$1" apt-get update --error-on=any && touch "$1/fresh"
}

# suite_apt SUITE ARCH PROGRAM ARGUMENT...: apt-get or apt-cache, with nothing installed.
suite_apt() (
	state=$CACHE/apt/$1-$2
	locked "$state.lock" refresh_apt "$state" "$1" || exit
	shift 2
	private_apt "$state" "$@"
)

# depends SUITE ARCH PATTERN PACKAGE...: their direct dependencies that match.
depends() (
	suite=$1 arch=$2 pattern=$3
	shift 3
	suite_apt "$suite" "$arch" apt-cache depends "$@" | sed -n 's/^ *|\{0,1\}Depends: //p' |
		grep -E "$pattern" | sort -u
)

# unpack_debs FOLDER: turn FOLDER/.debs/*.deb into files, with /usr merged.
unpack_debs() {
	for merged in bin sbin lib lib64; do
		mkdir -p "$1/usr/$merged"
		[ -e "$1/$merged" ] || ln -s "usr/$merged" "$1/$merged"
	done
	# shellcheck disable=SC2016 # for the inner shell
	find "$1/.debs" -name '*.deb' -print0 | xargs -0 -n1 -P"$JOBS" sh -c '
		dpkg-deb --fsys-tarfile "$1" | tar x -C "$0" --keep-directory-symlink \
			--no-same-owner --exclude=./usr/share/doc --exclude=./usr/share/man \
			--exclude=./usr/share/locale' "$1"
	rm -r "$1/.debs"
}

# unpack SUITE ARCH FOLDER PACKAGE...: just these packages.
unpack() (
	suite=$1 arch=$2 folder=$3
	shift 3
	say "fetching $* ($suite, $arch)"
	mkdir -p "$folder/.debs"
	cd "$folder/.debs" || exit
	quietly suite_apt "$suite" "$arch" apt-get download "$@"
	unpack_debs "$folder"
)

fill_root() {
	say "fetching $3 ($1, $2)"
	mkdir -p "$4/.debs/partial"
	# shellcheck disable=SC2086 # a list of names
	quietly suite_apt "$1" "$2" apt-get install -y --download-only \
		-o "Dir::Cache::archives=$4/.debs" $3
	unpack_debs "$4"
	# An absolute link would lead out of the folder when it serves as a sysroot.
	find "$4/usr" -type l -lname '/*' | while read -r link; do
		ln -sfnr "$4$(readlink "$link")" "$link"
	done
	[ ! -e "$4/usr/bin/mawk" ] || ln -sf mawk "$4/usr/bin/awk"
}

# debian_root SUITE ARCH PACKAGE...: print a folder with the packages and all that they depend
# on, for use as a sysroot or in the guest. No maintainer script has run.
debian_root() (
	suite=$1 arch=$2
	shift 2
	cached "roots/$suite-$arch-$(echo "$*" | digest)" lib/debian.sh fill_root "$suite" "$arch" "$*"
)

fill_package() {
	unpack "$1" "$2" "$4" "$3"
}

# debian_package SUITE ARCH PACKAGE: print a folder with that package alone.
debian_package() {
	cached "packages/$1-$2-$3" lib/debian.sh fill_package "$@"
}

# inside ROOT COMMAND...: run a program of a debian_root of the host's architecture. The project,
# the build folder and the cache are where they are outside.
inside() (
	root=$1
	shift
	need bubblewrap || exit
	bwrap --ro-bind "$root/usr" /usr --symlink usr/bin /bin --symlink usr/lib /lib \
		--symlink usr/lib64 /lib64 --dev /dev --tmpfs /tmp --bind "$TOP" "$TOP" \
		--bind "$BUILD" "$BUILD" --bind "$CACHE" "$CACHE" --chdir "$TOP" \
		--setenv PATH /usr/bin --setenv LC_ALL C "$@"
)

# in_suite SUITE COMMAND...: run with that suite's arm64 cross compiler on the path.
in_suite() (
	suite=${1%-backports}
	shift
	[ "$suite" != "$SUITE" ] || { "$@"; exit; }

	root=$(debian_root "$suite" "$HOST_ARCH" gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc \
		libc6-dev make bash dash coreutils diffutils findutils grep sed mawk perl-base \
		pkgconf libelf-dev libssl-dev libdw-dev) && inside "$root" "$@"
)
