#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fbi and the Python example.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/apps/run.sh
. "$TESTING/apps/run.sh"

run_apps pictures fbset fbi fonts-dejavu-core python3-pil
