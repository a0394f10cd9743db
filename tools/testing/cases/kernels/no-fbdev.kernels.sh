#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In a 7.x tree without CONFIG_FB, the panel, the bus and DRM build and find all their symbols.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/kernels/tree.sh
. "$TESTING/cases/kernels/tree.sh"

describe_kernel 7
need_cross_compiler
need xz-utils kmod bc bison flex
tree=$(cached "kernels/no-fbdev-$(grep -E '^config|^	(depends|select|default)' drivers/Kconfig | digest)" \
	testing/cases/kernels/tree.sh fill_tree)/tree
# The tree is shared, and is built in.
exec 8>"$tree.lock"
flock 8

# configures OPTIONS LINE: the least configuration with those options has that line.
configures() {
	# shellcheck disable=SC2086 # a list of options
	tree_configure "$tree" "$BUILD/no-fbdev.config" $1 && grep -x "CONFIG_$2" "$BUILD/no-fbdev.config"
}

tree_take_driver "$tree"
check "the kernel has no frame buffers" fails grep -E '^CONFIG_FB(_CORE)?=' "$tree/.config"
check "both modules build with W=1, and modpost finds their symbols" \
	silent tree_make "$tree" W=1 KCFLAGS=-Werror M="$FOLDER" modules
check "the driver alone selects BITREVERSE" configures FB_KS0108=m 'BITREVERSE=[my]'
check "without the driver nothing does" fails configures '' 'BITREVERSE=[my]'
