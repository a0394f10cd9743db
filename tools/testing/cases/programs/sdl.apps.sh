#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# SDL 1.2 with its fbcon back end, which Debian 13 no longer has, and fim.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/programs/run.sh
. "$TESTING/cases/programs/run.sh"

APPS_SUITE=bookworm
vm_apps sdl fbset libsdl1.2debian fim fonts-dejavu-core
sysroot=$(debian_root bookworm arm64 libc6-dev libsdl1.2debian)
headers=$(debian_package bookworm arm64 libsdl1.2-dev)
set -- -Wall -Wextra -Werror -isystem "$headers/usr/include" --sysroot="$sysroot"
tidy Documentation/examples/sdl.c "$@" --target=aarch64-linux-gnu
"${K_CROSS}gcc" "$@" -O2 -o "$GUEST/root/sdl" Documentation/examples/sdl.c -l:libSDL-1.2.so.0 \
	-Wl,--allow-shlib-undefined
vm_run "$TESTING/cases/programs/job.sh"
