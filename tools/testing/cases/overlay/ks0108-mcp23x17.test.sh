#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The expander overlay's parameters: what each does to a Pi's device tree.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/overlay/lib.sh
. "$TESTING/rig/overlay/lib.sh"

# sits_on PARAMETERS BUS [SPIDEV]: in both orders the expander is on that bus, which is enabled,
# and that spidev is not.
sits_on() (
	tree=$OVERLAY_WORK/case.dtb
	for merger in $MERGERS; do
		for order in cat tac; do
			# shellcheck disable=SC2046 # a list of parameters
			merged "$merger" "$tree" $(echo "$1" | tr , '\n' | "$order") &&
				fdtget "$tree" "$2/ks0108-expander" compatible &&
				same "$(fdtget "$tree" "$2" status)" okay || exit
			[ $# = 2 ] || same "$(fdtget "$tree" "$2/$3" status)" disabled || exit
		done
	done
)

overlay_setup ks0108-mcp23x17
like_a_pi
check_overlay "$TESTING/cases/overlay/ks0108-mcp23x17.cases" ks0108

check "the default bus is I2C1" sits_on mcp23017 i2c1
check "another I2C bus" sits_on bus=i2c0,addr=0x21 i2c0
check "the expander has then left I2C1" fails sits_on bus=i2c0 i2c1
check "the default for the MCP23S17 is SPI0" sits_on mcp23s17 spi0 spidev@0
check "another chip select" sits_on mcp23s17,spi_cs=1 spi0 spidev@1
check "another SPI bus" sits_on mcp23s17,bus=spi1,spi_cs=2 spi1 spidev@2
check "a bus that the Pi lacks is refused" fails merged merge "$OVERLAY_WORK/case.dtb" bus=i2c9
