# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the cache: a package without what it depends on.

# shellcheck source=tools/lib/debian.sh
. "$TOP/tools/lib/debian.sh"

# unpack_one SUITE PACKAGE FOLDER
unpack_one() {
	unpack "$1" arm64 "$3" "$2"
}
