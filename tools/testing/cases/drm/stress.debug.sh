#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The card's lifetime, fuzzed ioctls and failed allocations, on the debug kernel.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/drm/run.sh
. "$TESTING/cases/drm/run.sh"

vm_new drm-stress debug
# In real time, so that the CPUs really race.
# shellcheck disable=SC2034 # for vm.sh
VM_CLOCK='' VM_APPEND="ROUNDS=${ROUNDS:-10} SEED=${SEED:-1} fw_devlink=off"
run_drm_selftests lifetime fuzz failures
