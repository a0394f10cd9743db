#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# ffmpeg's and mplayer's fbdev outputs.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/programs/run.sh
. "$TESTING/cases/programs/run.sh"

run_apps video fbset ffmpeg mplayer
