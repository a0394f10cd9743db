#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# ks0108ctl with no panel, under AddressSanitizer and UndefinedBehaviorSanitizer.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/ctl/build.sh
. "$TESTING/ctl/build.sh"

ctl_build
need xfonts-unifont fonts-dejavu-core libjpeg-turbo-progs
out=$BUILD/ctl/sanitized
ctl_make "$CTL_SOURCE" "$out" LDFLAGS='-static-libasan -static-libubsan' \
	CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
ctl=$out/ks0108ctl
mkcmyk=$out/mkcmyk
gcc -Wall -Wextra -Werror -o "$mkcmyk" "$TESTING/ctl/mkcmyk.c" -ljpeg
# Not one of the tool's own exit codes, so that a finding cannot pass for a refusal.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
unset KS0108CTL_FONT

rm -rf "$BUILD/ctl/scratch"
mkdir "$BUILD/ctl/scratch"
cd "$BUILD/ctl/scratch" || exit
# shellcheck source=tools/testing/ctl/expect.sh
. "$TESTING/ctl/expect.sh"
# shellcheck source=tools/testing/ctl/text.sh
. "$TESTING/ctl/text.sh"
# shellcheck source=tools/testing/ctl/encodings.sh
. "$TESTING/ctl/encodings.sh"
# shellcheck source=tools/testing/ctl/pictures.sh
. "$TESTING/ctl/pictures.sh"
# shellcheck source=tools/testing/ctl/commands.sh
. "$TESTING/ctl/commands.sh"
# shellcheck source=tools/testing/hd44780/preview.sh
. "$TESTING/hd44780/preview.sh"
