# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A made-up Raspberry Pi in the folder "pi", for the tool to read. See machine.c and clock.c too.

# build_preload FILE.c...: makes machine.so here.
build_preload() {
	gcc -O2 -D_GNU_SOURCE -Wall -Wextra -Werror -shared -fPIC -o machine.so "$@"
}

# on_pi COMMAND...: it is Monday 21 December, 20:48.
on_pi() {
	KS0108CTL_ROOT=pi TZ=UTC START=${START:-1797886080} LD_PRELOAD=./machine.so "$@"
}

# put FILE LINE...
put() {
	put_file=pi/$1
	shift
	[ -d "${put_file%/*}" ] || mkdir -p "${put_file%/*}"
	printf '%s\n' "$@" >"$put_file"
}

# ticks BUSY IDLE: since boot.
ticks() {
	put proc/stat "cpu  $1 0 0 $2 0 0 0 0 0 0"
}

# links 'LINK FLAGS ADDRESS'...: those named eth* and wlan* are physical. None has a route.
links() {
	rm -rf pi/sys/class/net
	put addresses 'lo RL 127.0.0.1' 'lo RL ::1' "$@"
	put proc/net/route 'Iface Destination Gateway Flags RefCnt Use Metric Mask MTU Window IRTT'
	put proc/net/ipv6_route ''
	for link; do
		link=${link%%[ :]*}
		put "sys/class/net/$link/statistics/rx_bytes" 0
		put "sys/class/net/$link/statistics/tx_bytes" 0
		case $link in eth* | wlan*) mkdir -p "pi/sys/class/net/$link/device" ;; esac
	done
}

# route LINK METRIC [DESTINATION MASK]: by default, a default route.
route() {
	printf '%s\t%s\t0101A8C0\t0003\t0\t0\t%s\t%s\t0\t0\t0\n' "$1" "${3:-00000000}" "$2" \
		"${4:-00000000}" >>pi/proc/net/route
}

new_pi() {
	rm -rf pi
	put proc/sys/kernel/hostname raspberrypi
	ticks 2300 7700
	put proc/meminfo 'MemTotal: 1000000 kB' 'MemFree: 100000 kB' 'MemAvailable: 590000 kB'
	put proc/uptime '1051234.56 4000000.00'
	put proc/loadavg '0.42 0.30 0.25 1/123 4567'
	put sys/class/thermal/thermal_zone0/type cpu-thermal
	put sys/class/thermal/thermal_zone0/temp 47600
	put sys/class/hwmon/hwmon0/name cpu_thermal
	put sys/class/hwmon/hwmon1/name rpi_volt
	put sys/class/hwmon/hwmon1/in0_lcrit_alarm 0
	put disk '1050 430 380'
	links 'eth0 R 192.168.100.234'
	route eth0 100
}
