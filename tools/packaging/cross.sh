# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Building the packages for arm64 on another machine, without adding arm64 to its dpkg.

# shellcheck source=tools/lib/debian.sh
. "$TOP/tools/lib/debian.sh"

# fill_libraries PACKAGES FOLDER: the libraries of those -dev packages, each in a folder with its
# control files, from which dpkg-shlibdeps works out the dependencies.
fill_libraries() {
	cd "$2" || return
	# Some -dev packages only point to the real one.
	# shellcheck disable=SC2086 # lists of names
	development="$1 $(depends "$SUITE" arm64 '^libjpeg.*-dev$' $1)"
	# shellcheck disable=SC2046,SC2086
	quietly suite_apt "$SUITE" arm64 apt-get download \
		$(depends "$SUITE" arm64 '^(lib|zlib).*[0-9]' $development | grep -v -e -dev)
	for deb in *.deb; do
		dpkg-deb --raw-extract "$deb" "${deb%%_*}"
		rm "$deb"
	done
}

# Export what debian/rules needs.
prepare_cross_build() {
	need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	libraries="libc6-dev $(build_packages | tr ' ' '\n' | grep -e '-dev$' | xargs)"
	# shellcheck disable=SC2086 # a list of names
	SYSROOT=$(debian_root "$SUITE" arm64 $libraries)
	LIBRARY_PACKAGES=$(cached "libraries/$SUITE-arm64-$(echo "$libraries" | digest)" \
		packaging/cross.sh fill_libraries "$libraries")
	export SYSROOT LIBRARY_PACKAGES
}
