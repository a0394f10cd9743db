# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The source to install from.

VERSION_NOW=$(cat "$TOP/tools/lib/version")
VERSION_EARLIER=0.0.1

# make_repository FOLDER: a git repository whose branch "main" is the tree as it is, committed or
# not. The branch "earlier", left checked out, is an older version with another ks0108 overlay and
# with an overlay and a source file that have gone since.
make_repository() (
	export GIT_CONFIG_GLOBAL=/dev/null
	commit() {
		git -c user.name=test -c user.email= commit -q -m "$1"
	}
	git init -q -b main "$1"
	cd "$1" || exit
	git --work-tree="$TOP" add -A
	commit now
	git reset -q --hard
	git checkout -q -b earlier

	echo $VERSION_EARLIER >tools/lib/version
	overlay=dt-bindings/overlays/ks0108-overlay.dts
	cp $overlay dt-bindings/overlays/ks0108-gone-overlay.dts
	echo '/ { earlier; };' >>$overlay
	touch drivers/gone.h
	git add -A
	commit earlier
)
