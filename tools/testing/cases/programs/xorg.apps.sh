#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Xorg's fbdev driver.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/programs/run.sh
. "$TESTING/cases/programs/run.sh"

run_apps xorg xserver-xorg-video-fbdev x11-xserver-utils
