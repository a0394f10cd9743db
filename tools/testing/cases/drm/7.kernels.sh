#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The DRM front end's selftests on Debian's newest 7.x.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/drm/run.sh
. "$TESTING/cases/drm/run.sh"

vm_new drm 7
run_drm_selftests modeset flips lifetime
