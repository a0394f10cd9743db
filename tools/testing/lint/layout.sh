# SPDX-License-Identifier: GPL-2.0
# The folders show the design: includes point one way, and what ships needs no test.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"

# includes: a line for each of the tool's includes, as "USER USED" without the files' endings.
includes() (
	cd tools/ks0108ctl && grep -ro '^#include "[^"]*' . --include='*.[ch]' |
		sed 's,^\./,,; s/\.[ch]:#include "/ /; s/\.h$//'
)

no_circle_of_files() {
	includes | tsort
}

no_circle_of_folders() {
	includes | sed 's,/[^ ]*,,g' | tsort
}

check "ks0108ctl: no files include each other" no_circle_of_files
check "ks0108ctl: no folders include each other" no_circle_of_folders
check "the panel includes no header of a front end" fails grep -rE \
	'#include.*(linux/fb\.h|fbdev|drm)' drivers/panel drivers/compat.h
check "nothing that ships names the tests" fails grep -rE 'tools/testing|TESTING' drivers \
	tools/fonts tools/ks0108ctl tools/lib tools/packaging
