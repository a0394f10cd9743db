#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A boot with the overlay's "drm" under systemd: loading, the card's name, and its seat.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
# shellcheck source=tools/testing/rig/guest/systemd.sh
. "$TESTING/rig/guest/systemd.sh"
# shellcheck source=tools/testing/rig/overlay/lib.sh
. "$TESTING/rig/overlay/lib.sh"

overlay_setup ks0108
vm_new drm-seat
BOARD=$VM/board.dtb merged merge "$VM/merged.dtb" drm
mv "$VM/merged.dtb" "$VM/board.dtb"
vm_overlay "$TESTING/cases/drm/seat-panel.dts"
vm_drm
vm_systemd logind
# shellcheck disable=SC2086 # a list of names
vm_packages $LOGIND_PACKAGES
vm_run "$TESTING/cases/drm/seat-job.sh"
