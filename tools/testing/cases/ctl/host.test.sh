#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# ks0108ctl with no panel, under AddressSanitizer and UndefinedBehaviorSanitizer.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"

ctl_build
need xfonts-unifont fonts-dejavu-core libjpeg-turbo-progs
out=$BUILD/ctl/sanitized
ctl_make "$CTL_SOURCE" "$out" LDFLAGS='-static-libasan -static-libubsan' \
	CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
ctl=$out/ks0108ctl
mkcmyk=$out/mkcmyk
gcc -Wall -Wextra -Werror -o "$mkcmyk" "$TESTING/cases/ctl/mkcmyk.c" -ljpeg
# Not one of the tool's own exit codes, so that a finding cannot pass for a refusal.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
unset KS0108CTL_FONT

rm -rf "$BUILD/ctl/scratch"
mkdir "$BUILD/ctl/scratch"
cd "$BUILD/ctl/scratch" || exit
# shellcheck source=tools/testing/cases/ctl/expect.sh
. "$TESTING/cases/ctl/expect.sh"
# shellcheck source=tools/testing/cases/ctl/text.sh
. "$TESTING/cases/ctl/text.sh"
# shellcheck source=tools/testing/cases/ctl/encodings.sh
. "$TESTING/cases/ctl/encodings.sh"
# shellcheck source=tools/testing/cases/ctl/pictures.sh
. "$TESTING/cases/ctl/pictures.sh"
# shellcheck source=tools/testing/cases/ctl/commands.sh
. "$TESTING/cases/ctl/commands.sh"
# shellcheck source=tools/testing/cases/hd44780/preview.sh
. "$TESTING/cases/hd44780/preview.sh"
