# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What each field says.

: "${ctl:?}"

# gauge TEXT FIELD: its label and figure.
gauge() {
	status --once --cells 80x1 --fields "$2" >cells &&
		same "$(sed 's/[|□◧■]//g; s/  */ /g' cells)" "$1"
}

# left_out FIELD WARNING
left_out() {
	on_pi "$ctl" status --once --cells 8x1 --fields "$1,time" >cells 2>stderr &&
		same "$(cat cells)" '|20:48   |' && grep "$2" stderr
}

# rates RECEIVED SENT TEXT [FIELD]: bytes in the quarter of a second between two readings.
rates() {
	put sys/class/net/eth0/statistics/rx_bytes 5000000000
	put sys/class/net/eth0/statistics/tx_bytes 7
	echo "echo $((5000000000 + $1)) >pi/sys/class/net/eth0/statistics/rx_bytes
	      echo $((7 + $2)) >pi/sys/class/net/eth0/statistics/tx_bytes" >step.sh
	STEP='sh step.sh' says "$3" "${4:-net}"
}

new_pi
check "the plain fields" says 'raspberrypi 20:48 Mon 21 Dec 48°C Up 12d 4h Load 0.42' \
	host,time,date,temp,uptime,load
check "in the order given" says 'Load 0.42 48°C Garage' load,temp,host=Garage
put proc/uptime '86399.99 0'
check "the last minute of the first day" says 'Up 23h 59m' uptime
put proc/uptime '86400.00 0'
check "and the next" says 'Up 1d 0h' uptime
check "memory that can be freed is free" gauge 'MEM 41%' memory
check "the disk, without the blocks that are kept for root" gauge 'DISK 62%' disk
put disk '100000 99999 99999'
check "rounded up, as by df" gauge 'DISK 1%' disk
check "another disk has its folder's name" gauge 'proc 1%' disk=/proc/
check "a folder with nothing mounted on it is left out" left_out disk=pi 'pi is left out.*mounted'

echo 'echo cpu 2310 10 10 7720 10 10 10 20 500 500 >pi/proc/stat' >step.sh
STEP='sh step.sh' check "the CPU between two readings; waiting for a disk is idle" gauge 'CPU 70%' cpu

put sys/class/thermal/thermal_zone0/temp -5600
check "frost" says '-6°C' temp
put sys/class/thermal/thermal_zone0/temp 0
check "0°C is a temperature" says '0°C' temp
put sys/class/thermal/thermal_zone0/type acpitz
put sys/class/thermal/thermal_zone1/type x86_pkg_temp
put sys/class/thermal/thermal_zone1/temp 101000
check "the CPU's zone, where it is not the first" says '101°C' temp

check "traffic" rates 3 249 'Rx 12B Tx 996B'
check "in larger units" rates 250 249900 'Rx 1.0kB Tx 1.0MB'
check "of a named link" rates 2500 300000000 'eth0 Rx 10kB Tx 1.2GB' net=eth0
check "a counter that starts again gives no rate" rates -9 0 20:48 net,time
check "a link that is not there is left out" left_out net=eth9 'eth9 is left out.*interface'

printf '\033[1;32mBackup\033[0m\tdone: 100%%s\r\nsecond line\n' >note
check "a file's first line, without a terminal's codes" says 'Backup done: 100%s' file=note
printf 'caf\351 \001x' >note
check "bytes that are no text" says 'caf� x' file=note
check "a missing file is left out" left_out file=nothing 'nothing is left out.*read'
mkfifo fifo
check "a FIFO holds nothing up" left_out file=fifo 'fifo is left out'

all=host,address,temp,cpu,memory,disk,graph,net,uptime,load,time
rm -r pi
check "what cannot be read is left out" says 20:48 $all
for file in proc/stat proc/meminfo proc/uptime proc/loadavg sys/class/thermal/thermal_zone0/type \
	sys/class/thermal/thermal_zone0/temp disk; do
	put $file 'cpu what? MemTotal: 0'
done
check "and so is what makes no sense" says 20:48 $all

new_pi
links 'eth0 R 169.254.17.200' 'eth1 - 10.0.0.5' 'docker0 R 172.17.0.1' 'wlan0 R 192.168.1.23'
put sys/class/net/docker0/lower_veth0/type 1
route eth0 0
route eth1 1
route docker0 0 000011AC 0000FFFF
check "with no route, a live physical link's address" says 192.168.1.23 address
check "a named link's, whatever it is" says '169.254.17.200 172.17.0.1' address=eth0,address=docker0
check "but not one with no carrier" says 'eth1: none' address=eth1
sed -i /wlan0/d pi/addresses
check "otherwise no network" says 'no network' address

links 'eth0 R 10.0.0.5' 'wg0 RP 10.9.0.2' 'wlan0 R 2001:db8::5' 'wlan0 R 192.168.1.23' 'wlan0:1 R 10.1.1.1'
route wg0 0
route wlan0 600
check "the default route's first IPv4 address, but not a tunnel's" says 192.168.1.23 address
route eth0 601
check "of two routes, the lower metric" says 192.168.1.23 address
route eth0 599
check "whichever comes first" says 10.0.0.5 address
links 'ppp0 RP 100.64.0.9'
route ppp0 0
check "a modem's, if there is no other" says 100.64.0.9 address
links 'br0 R 192.168.4.1'
put sys/class/net/br0/lower_wlan0/device/uevent ''
check "a bridge on a physical link" says 192.168.4.1 address
links 'eth0 R none' 'eth0 R fe80::1' 'eth0 R fd00::7' 'wlan0 R 2001:db8::5'
zeros=00000000000000000000000000000000
put proc/net/ipv6_route "$zeros 00 $zeros 00 $zeros 00000400 00000001 00000000 00450003 wlan0"
check "IPv6, where there is nothing else" says 2001:db8::5 address

for fields in '' 'cpu,' cpus; do
	check "'$fields' is no list" exits 2 'takes host\|address' status -s 8x8 --fields "$fields"
done
check "a value for a field that has none" exits 2 "'cpu' takes no" status -s 8x8 --fields cpu=0
check "none for one that needs it" exits 2 "'file' needs a value" status -s 8x8 --fields file
most=$(yes net | head -n 24 | paste -sd,)
check "24 fields" status --once -s 64x64 -o got.pbm --fields "$most"
check "not 25" exits 2 'at most 24' status -s 8x8 --fields "$most,cpu"
for interval in '' -1 1x 1ss nan 367d; do
	check "'$interval' is no interval" exits 2 'interval takes' status --interval "$interval"
done
