# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Guest programs on ks0108ctl's GPIO and bus code, for both versions of libgpiod.

GPIOD_SOURCE=$TOP/tools/ks0108ctl

# gpiod_root VERSION: print a sysroot with libgpiod 1 or 2.
gpiod_root() {
	debian_root "$(gpiod_suite "$1")" arm64 libgpiod-dev libc6-dev
}

gpiod_suite() {
	if [ "$1" = 1 ]; then echo bookworm; else echo trixie; fi
}

# vm_gpiod NAME SOURCE|FLAG...: after vm_new, add the programs NAME-v1 and NAME-v2. They are
# static, since one of them is of another Debian than the guest.
vm_gpiod() (
	name=$1
	shift
	for version in 1 2; do
		root=$(gpiod_root $version) || exit
		in_suite "$(gpiod_suite $version)" aarch64-linux-gnu-gcc --sysroot="$root" \
			-static -O2 -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -I"$GPIOD_SOURCE" \
			-o "$VM/$name-v$version" "$@" "$GPIOD_SOURCE"/gpio/*.c \
			"$GPIOD_SOURCE/base/util.c" -lgpiod || exit
		vm_add "$VM/$name-v$version" || exit
	done
)
