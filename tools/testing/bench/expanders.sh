# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the benchmark behind each expander.
# shellcheck source=tools/testing/rig/overlay/boards.sh
. /boards.sh

panels='mcp23017-100kHz mcp23017-400kHz mcp23s17-10MHz'
modprobe lcd-sim
for panel in $panels; do
	board "$panel" 1 'lines 3 0'
	board "$panel-direct" 1 'lines 3 0'
done
plug_expanders
modprobe ks0108fb
sleep 5
for panel in $panels; do
	bench expander "$panel" "$(basename "$(board_device "$panel-direct")")" || exit
done
