#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
need shellcheck

# shellcheck disable=SC2046 # the project's file names have no spaces
check shellcheck shellcheck $(grep -rlE '^(#!.*[/ ](ba)?sh|# shellcheck shell=)' .ci tools)
