# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the boards of mcp23x17.test.sh.
# shellcheck source=tools/testing/rig/overlay/boards.sh
. /boards.sh

DEVICES=/sys/bus/platform/devices

# pin_is PANEL PIN LEVEL: the model's pin is driven to that level.
pin_is() {
	same "$(($(sim_stat "$1-bus" pins_driven) >> $2 & 1))" 1 &&
		same "$(($(sim_stat "$1-bus" pins_high) >> $2 & 1))" "$3"
}

few_transfers() {
	transfers=$(sim_stat "$1-bus" transfers) strobes=$(sim_stat "$1-bus" strobes)
	echo "$transfers transfers, $strobes strobes"
	[ "$strobes" -gt 1000 ] && [ $((10 * transfers)) -le $((21 * strobes)) ]
}

# fails_with STATUS COMMAND...
fails_with() {
	wanted=$1
	shift
	"$@"
	same $? "$wanted"
}

modprobe -a lcd-sim i2c-dev
echo 0 >/sys/class/graphics/fbcon/cursor_blink
board plain 1 'lines 2 0'
board wide 2 'address 7'
board decoded 1 'address 5; table 1 2 4 0'
board readable 1 'lines 2 0; tolerant'
board miswired 2 'lines 2 0'
board absent 1 'lines 2 0'

# The panel's driver comes first, and has to wait for its lines.
modprobe -a ks0108fb gpio_backlight
plug_expanders
sleep 5

for panel in plain wide decoded; do
	check "$panel: a random frame is on the glass" draw "$panel" noise
	[ "$panel" = decoded ] ||
		check "$panel: in at most 2.1 transfers a strobe" few_transfers "$panel"
	check "$panel: a scroll, a cell and a band follow" draw "$panel" edits
	check "$panel: R/W is held low" pin_is "$panel" 10 0
done

check "the backlight is on the spare pin" pin_is wide 17 1
fb=$(panel_fb wide)
echo 4 >"/sys/class/graphics/${fb#/dev/}/blank"
sleep 1
check "blanking switches it off" pin_is wide 17 0
check "and the chips too" same "$(($(sim_stat wide-bus chips_on) & 7))" 0

sim readable-bus 'flip 1 3 17'
echo 1 >"$DEVICES/readable/verify"
check "reading back finds a wrong byte" same "$(cat "$DEVICES/readable/ram_errors")" 1
check "and mends it" draw readable edits

unbind_panel plain
check "unbinding darkens the glass" same "$(($(sim_stat plain-bus chips_on) & 3))" 0
check "and breaks no rule" same "$(sim_stat plain-bus broken)" 0

check "the other board's wiring shows no picture" fails_with 1 draw miswired edits
check "a wrong address gives no panel" fails_with 2 draw absent noise

# The model by itself. Nothing has bound to the chip at 0x20 on this bus.
bus=$(basename "$DEVICES"/absent-bus/i2c-*)
chip="${bus#i2c-} 0x20"
# shellcheck disable=SC2086 # the bus and the address
{
	check "the model starts with every pin an input" same "$(i2cget -y $chip 0x00 w)" 0xffff
	i2cset -y $chip 0x12 0xa510 w
	check "a write to its pins goes to the latches" same "$(i2cget -y $chip 0x14 w)" 0xa510
	check "which drive nothing yet" same "$(sim_stat absent-bus pins_driven)" 0
	i2cset -y $chip 0x00 0x0000 w
	check "outputs read back" same "$(i2cget -y $chip 0x12 w)" 0xa510
	check "no rule is broken so far" same "$(sim_stat absent-bus broken)" 0
	i2cset -y $chip 0x14 0x94
	check "a select that moves as E rises breaks one" \
		same "$(sim_stat absent-bus broken_address_setup)" 1
	i2cset -y $chip 0x14 0x10
	check "and so does one that moves as E falls" \
		same "$(sim_stat absent-bus broken_address_hold)" 1
}
