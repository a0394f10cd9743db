#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No apt command that we print or document may remove a package. tools/lib's own calls are tried in
# "make test-package".
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"

# apt_lines PATTERN: for apt's command.
apt_lines() {
	grep -rnE "apt(-get)? +(-[a-z-]+ +)*($1)" .ci Makefile README.md Documentation dt-bindings \
		tools/fonts tools/ks0108ctl tools/packaging
}

check "apt install always has --no-remove" same "$(apt_lines install | grep -v -e --no-remove)" ''
check "no other apt command removes packages" fails apt_lines '(full|dist)-upgrade|autoremove'
