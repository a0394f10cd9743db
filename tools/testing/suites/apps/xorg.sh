#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Xorg's fbdev driver.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/apps/run.sh
. "$TESTING/apps/run.sh"

run_apps xorg xserver-xorg-video-fbdev x11-xserver-utils
