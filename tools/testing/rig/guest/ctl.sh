# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Building ks0108ctl for the tests: for the host, and for the guest.

CTL_SOURCE=$TOP/tools/ks0108ctl
CTL_FONTS=$BUILD/fonts
UNIFONT=/usr/share/fonts/opentype/unifont/unifont.otf
SANITIZE='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'

# ctl_make FOLDER OUTPUT [MAKE ARGUMENT...]
ctl_make() (
	folder=$1 output=$2
	shift 2
	quietly locked "$output/${folder##*/}.lock" make -s -j"$JOBS" -C "$folder" O="$output" "$@"
)

# ctl_build: $BUILD/ks0108ctl and the console fonts, as "make tools" builds them.
ctl_build() {
	# shellcheck disable=SC2046 # a list of names
	need make gcc libc6-dev fonts-unifont netpbm \
		$(cat "$CTL_SOURCE/build-packages" "$TOP/tools/fonts/build-packages")
	ctl_make "$CTL_SOURCE" "$BUILD"
	ctl_make "$TOP/tools/fonts" "$BUILD"
}

# ctl_sanitized NAME: sets ctl to a build under ASan and UBSan, and enters an empty folder.
ctl_sanitized() {
	ctl_build
	ctl_make "$CTL_SOURCE" "$BUILD/ctl/sanitized" LDFLAGS='-static-libasan -static-libubsan' \
		CFLAGS="$SANITIZE"
	# shellcheck disable=SC2034 # for the suite
	ctl=$BUILD/ctl/sanitized/ks0108ctl
	# Not one of the tool's own exit codes, so that a finding cannot pass for a refusal.
	export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
	unset KS0108CTL_FONT
	rm -rf "$BUILD/ctl/$1"
	mkdir "$BUILD/ctl/$1"
	cd "$BUILD/ctl/$1" || exit
}

# vm_ctl [PACKAGE...]: after ctl_build and vm_new, add the tool and its fonts to the guest. This
# is the guest's one call of vm_packages.
# shellcheck disable=SC2086 # lists of names
vm_ctl() (
	libraries=$(tr ' ' '\n' <"$CTL_SOURCE/build-packages" | grep -e '-dev$' | xargs)
	sysroot=$(debian_root "$SUITE" "$K_ARCH" libc6-dev $libraries) || exit
	triplet=${K_CROSS%-}
	export PKG_CONFIG_SYSROOT_DIR="$sysroot"
	export PKG_CONFIG_LIBDIR="$sysroot/usr/lib/$triplet/pkgconfig:$sysroot/usr/share/pkgconfig"
	ctl_make "$CTL_SOURCE" "$BUILD/ctl/$K_ARCH" CC="${K_CROSS}gcc --sysroot=$sysroot" || exit

	vm_add "$BUILD/ctl/$K_ARCH/ks0108ctl"
	vm_add "$CTL_FONTS" /usr/local/share/consolefonts
	vm_add "$UNIFONT" "$UNIFONT"
	# The libraries' names change from one Debian to the next; their -dev packages know them.
	runtime=$(depends "$SUITE" "$K_ARCH" '^(lib|zlib)[a-z]*[0-9][0-9a-z-]*$' $libraries |
		sed 's/-dev$//')
	vm_packages $runtime kbd "$@"
)
