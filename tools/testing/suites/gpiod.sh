#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The model's seven instructions from user space, through libgpiod 1.6 and 2.
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
# shellcheck source=tools/testing/gpiod/build.sh
. "$TESTING/gpiod/build.sh"

headers=$(kselftest_headers)
vm_new gpiod
vm_overlay "$TESTING/gpiod/sim.dts"
vm_gpiod instructions -isystem "$headers" "$TESTING/gpiod/instructions.c"
vm_run "$TESTING/gpiod/job.sh"
