#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's watch, top, tail, whiptail and nano under "ks0108ctl run" on the emulated Pi; then
# text --follow, the status recipe and an animated GIF.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"

ctl_build
need imagemagick
vm_new live
vm_rig
vm_ctl procps coreutils whiptail nano ncurses-base libc-bin
vm_add /usr/share/fonts/X11/misc/5x7.pcf.gz /usr/share/fonts/X11/misc/5x7.pcf.gz
vm_add "$TOP/tools/packaging/libexec/ks0108-status"
vm_add "$TESTING/cases/ctl/expect.sh" /expect.sh
vm_add "$TESTING/cases/live/lib.sh" /live.sh

# Each frame is a patch that leaves in another way. ImageMagick works out what then shows.
mkdir "$GUEST/live"
cd "$GUEST/live" || exit
convert -dispose none -delay 100 -size 192x64 xc:black -fill white -draw 'rectangle 0,0 99,31' \
	-dispose previous -delay 200 -page +120+8 -size 20x20 xc:white \
	-dispose background -delay 50 -page +10+20 -size 30x30 xc:white \
	-dispose none -delay 100 -page +150+40 -size 10x10 xc:white film.gif
convert film.gif -coalesce -background black -alpha remove -negate frame-%d.pbm
head -c -3 film.gif >cut.gif

vm_run "$TESTING/cases/live/job.sh"
