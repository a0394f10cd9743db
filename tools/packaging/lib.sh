# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What building the packages and installing from the source have in common. The caller sets TOP.

# shellcheck source=tools/lib/common.sh
. "$TOP/tools/lib/common.sh"

# shellcheck disable=SC2034 # for the callers
PACKAGING=$TOP/tools/packaging
umask 022

project_version() {
	cat "$TOP/tools/lib/version"
}

build_packages() {
	echo device-tree-compiler | cat - "$TOP"/tools/ks0108ctl/build-packages \
		"$TOP"/tools/fonts/build-packages | xargs
}

# installed PACKAGE: dpkg has its files, whether or not it is configured.
installed() {
	dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null |
		grep -qvxE 'not-installed|config-files'
}
