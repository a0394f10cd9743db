#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Character modules: the shipped overlay, the kernel's own driver and ks0108ctl against the model.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/overlay/lib.sh
. "$TESTING/rig/overlay/lib.sh"
# shellcheck source=tools/testing/rig/guest/hd44780.sh
. "$TESTING/rig/guest/hd44780.sh"

PINS='pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_en=8 pin_rs=9'

# add_module NODE PARAMETER...: apply the overlay, then rename its node to make room for the next.
add_module() {
	node=$1
	shift
	# shellcheck disable=SC2086 # a list of parameters
	merged merge "$VM/merged.dtb" $PINS "$@"
	dtc -q -I dtb -O dts "$VM/merged.dtb" | sed "s/^\thd44780 {/\t$node {/" |
		dtc -q -I dts -O dtb -o "$BOARD"
}

# is_node SIZE-WIDTH CONFIG-LINES: they give the node that the driver worked with.
# shellcheck disable=SC2046 # a list of parameters
is_node() (
	merged merge "$VM/found.dtb" \
		$(echo "$2" | sed 's/^dtoverlay=hd44780-ead,//; s/dtparam=//g; s/,/ /g') || exit
	"$OVERLAY_WORK/flatten" "$VM/found.dtb" | sort >"$VM/found.txt"
	wanted=$(sed -n "s/^lcd-$1 //p" "$VM/found.txt")
	[ -n "$wanted" ] && same "$(sed -n 's/^hd44780 //p' "$VM/found.txt")" "$wanted"
)

overlay_setup hd44780-ead
vm_new hd44780
vm_hd44780_software
vm_overlay "$TESTING/cases/hd44780/sim.dts"
BOARD=$VM/board.dtb
fdtput -t s "$BOARD" /__symbols__ gpio /hd

for module in 16015:16x1 16025:16x2 20025:20x2 20040:20x4 24016:24x1 40016:40x1 40025:40x2; do
	add_module "lcd-${module#*:}-4" "ea_d${module%:*}ar"
	add_module "lcd-${module#*:}-8" "ea_d${module%:*}ar" eight_bit
done
add_module lcd-16x2-4-a02 rom=a02 pin_bl=17
add_module lcd-16x1-4-plain size16x1
fdtput -d "$BOARD" /lcd-16x1-4-plain internal-buffer-width

vm_rig
vm_add "$TESTING/cases/hd44780" /hd44780
vm_add "$TESTING/cases/ctl/expect.sh" /expect.sh
vm_add "$TESTING/cases/live" /live
vm_run "$TESTING/cases/hd44780/job.sh" | tee "$VM/output" | grep -v '^@'

grep '^@found|' "$VM/output" >"$VM/found"
while IFS='|' read -r _ node config; do
	check "probe: its result for $node is the tested node" is_node "$node" "$config"
done <"$VM/found"
