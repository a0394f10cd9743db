#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The DRM front end's selftests, on the emulated Pi.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/drm/run.sh
. "$TESTING/cases/drm/run.sh"

vm_new drm
run_drm_selftests modeset flips lifetime
