#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# ffmpeg's fbdev output.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/apps/run.sh
. "$TESTING/apps/run.sh"

run_apps video fbset ffmpeg
