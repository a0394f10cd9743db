#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Live commands share a panel on the emulated Pi: with each other, with messages and with a DRM
# client, and over an unbind.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/ctl.sh
. "$TESTING/rig/guest/ctl.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"

ctl_build
vm_new share
vm_rig
vm_ctl fbset libdrm-tests
vm_drm
vm_add "$TESTING/cases/ctl/expect.sh" /expect.sh
vm_add "$TESTING/cases/live" /live
mkdir -m 777 "$GUEST/share"
pgmnoise -randomseed 1 192 64 | pgmtopbm -threshold >"$GUEST/share/noise.pbm"
vm_run "$TESTING/cases/live/share-job.sh"
