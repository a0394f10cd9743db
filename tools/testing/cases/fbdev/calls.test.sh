# SPDX-License-Identifier: GPL-2.0
# Flipping, pacing, palettes and drawing, and what waits for the bus.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/selftests/run.sh
. "$TESTING/rig/selftests/run.sh"

run_selftests calls 6.12 flip leaving vsync beat palette drawing terminals waits
