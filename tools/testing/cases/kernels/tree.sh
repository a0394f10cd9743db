# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A tree of Debian's newest 7.x source, with nothing in it but what the driver's Kconfig asks for.

# shellcheck source=tools/testing/rig/vm/kernel.sh
. "$TOP/tools/testing/rig/vm/kernel.sh"

FOLDER=drivers/ks0108fb

# tree_make TREE ARGUMENT...
tree_make() (
	cd "$1" && shift && make -s -j"$JOBS" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$@"
)

# tree_configure TREE FILE OPTION=VALUE...: write the least configuration with those to FILE.
tree_configure() (
	tree=$1 file=$2
	shift 2
	printf 'CONFIG_%s\n' MODULES=y GPIOLIB=y "$@" >"$file.wanted"
	tree_make "$tree" KCONFIG_ALLCONFIG="$file.wanted" KCONFIG_CONFIG="$file" allnoconfig &&
		! grep -vxF -f "$file" "$file.wanted"
)

# tree_take_driver TREE
tree_take_driver() {
	rm -rf "${1:?}/$FOLDER"
	cp -R "$TOP/drivers" "$1/$FOLDER"
}

fill_tree() {
	tarball=$(kernel_source trixie-backports \
		"$(depends trixie-backports "$HOST_ARCH" '^linux-source-' linux-source)")
	say "building a kernel without frame buffers; this takes some minutes, once"
	unpack_kernel_source "$tarball" "$1/tree"
	tree_take_driver "$1/tree"
	sed -i "\$i source \"$FOLDER/Kconfig\"" "$1/tree/drivers/Kconfig"
	tree_configure "$1/tree" "$1/tree/.config" FB_KS0108=m DRM=m DRM_KS0108=m
	quietly tree_make "$1/tree" vmlinux modules
}
