# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the expander boards of vm_board, wired by their makers' tables and not by the overlay.

# board NAME 1|2 COMMANDS: GPA0-GPA7 go to the model's pins as on that board, with a third select
# and the backlight on the spare ones. GPB0-GPB7 are DB0-DB7.
board() {
	case $2 in
	1) sim "$1-bus" 'cable 13 17 11 12 15 9 10 8 0 1 2 3 4 5 6 7' ;;
	2) sim "$1-bus" 'cable 13 17 15 12 11 8 10 9 0 1 2 3 4 5 6 7' ;;
	esac
	sim "$1-bus" "wire 10; $3"
}

# board_device NAME: print the panel's folder in sysfs.
board_device() (
	cd /sys/devices/platform || exit
	for device in "$1" "$1"-bus/i2c-*/*-00?? "$1"-bus/spi_master/*/spi*; do
		[ ! -e "$device/of_node" ] || break
	done
	echo "$PWD/$device"
)

# plug_expanders: load the chips' drivers, as udev would.
plug_expanders() {
	cat /sys/bus/i2c/devices/*/modalias /sys/bus/spi/devices/*/modalias | sort -u |
		while read -r alias; do
			modprobe -q "$alias" || :
		done
}
