#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The ks0108-mcp23x17 overlay with "direct": the driver streams to the expander's and panel's models.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/overlay/expander.sh
. "$TESTING/rig/overlay/expander.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"

vm_new direct "${KERNEL:-6.12}"
vm_overlay "$TESTING/rig/vm/hdmi.dts"
vm_module i2c-dev fixed
vm_drm
vm_kms_programs cases/expander draw
vm_add "$TESTING/cases/expander/lib.sh" /lib.sh
vm_boards

vm_board plain mcp23017 100000 direct
vm_board wide mcp23017 400000 direct board2 sg19264a addr=0x27 backlight drm
vm_board decoded mcp23s17 0 direct ocm19264_2 addr=0x23 spi_cs=1 speed=20000000
vm_board blind mcp23s17 0 direct three_cs addr=5 busy_ns=14000
vm_board single mcp23017 1700000 direct one_cs no_reset no_rw pin_bl=0 backlight_active_low
# Half of the data on each port, with E and the selects on B; and a switched supply.
vm_board shuffled mcp23s17 0 direct size256x64 cs_active_low no_rw pin_en=8 pin_d0=7 \
	pin_cs1=9 pin_d1=2 pin_cs2=10 pin_d2=3 pin_cs3=11 pin_d3=0
fdtput -pts "$BOARD" /supply compatible regulator-fixed
fdtput -ts "$BOARD" /supply regulator-name supply
fdtput "$BOARD" /supply phandle 9000
fdtput "$BOARD" /shuffled-bus/shuffled vdd-supply 9000

vm_board absent mcp23017 400000 direct addr=0x21
vm_board foreign mcp23017 400000 direct
fdtput -ts "$BOARD" /foreign-bus expander pca9555
vm_board clash mcp23017 400000 direct four_cs backlight
vm_board beyond mcp23017 400000 direct pin_rs=16
vm_board readable mcp23s17 0 direct data_5v_tolerant
vm_board nowhere mcp23s17 0 direct addr=8
vm_board elsewhere mcp23017 400000 direct
fdtput "$BOARD" /elsewhere-bus/elsewhere enable-gpios \
	"$(fdtget "$BOARD" "$(fdtget "$BOARD" /__symbols__ gpio)" phandle)" 17 0
vm_board open-drain mcp23017 400000 direct cs_active_low=6
vm_run "$TESTING/cases/expander/direct-job.sh"
