# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the demo's session.
# shellcheck source=tools/testing/rig/watch/console.sh
. /console.sh

echo "==> Linux is up; loading the driver that the device tree asks for"
coldplug
dmesg | sed -n 's/^.*\] \(ks0108fb ks0108:\)/==> \1/p'
hostname raspberrypi
ip link add eth0 type dummy
ip address add 192.168.1.23/24 dev eth0
ip link set eth0 up
ip route add default via 192.168.1.1

if [ -n "${LIVE:-}" ]; then
	stty raw -echo opost
	echo @live
	keyboard </dev/console &
	console_shell
	stty sane
	exit
fi

echo 0 >/sys/class/graphics/fbcon/cursor_blink
console_shell &
sleep 1
for command in 'uname -sm' 'cat /proc/fb' 'echo Hello, panel!' 'stty size'; do
	echo "==> typing: $command"
	echo "$command" | keyboard 60
	settle
done
glass_shows /dev/fb0 "the glass equals the frame buffer"
echo @scene 2

# scene N COMMAND...
scene() {
	number=$1
	shift
	echo "==> running: $*"
	check "it draws" "$@"
	glass_shows /dev/fb0 "the glass equals the frame buffer"
	echo "@scene $number"
}

scene 3 ks0108ctl text --align center '液晶显示 KS0108
温度 25°C  湿度 60%
你好，树莓派！
Hello, Raspberry Pi!'
# On this glass a lit pixel is dark.
scene 4 ks0108ctl show --invert /root/picture.pgm

# work CPUS SECONDS REST: something for the graph to show.
work() {
	for _ in $(seq "$1"); do
		while :; do :; done &
		workers="${workers:-} $!"
	done
	sleep "$2"
	# shellcheck disable=SC2086 # a list
	kill $workers
	workers=
	sleep "$3"
}

echo "==> running: ks0108ctl status, at 20 updates a second and with some work to show"
ks0108ctl status --interval 0.05 &
status=$!
sleep 1
work 1 0.3 0.7
work 3 0.4 0.1
work 2 0.2 1.2
work 1 0.2 0.1
work 4 0.3 0.9
work 2 0.3 0.4
work 1 0.3 0
check "it is running" kill -STOP $status
settle
glass_shows /dev/fb0 "the glass equals the frame buffer"
echo @scene 1
