# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the demo's session.
# shellcheck source=tools/testing/rig/watch/console.sh
. /console.sh

echo "==> Linux is up; loading the driver that the device tree asks for"
coldplug
dmesg | sed -n 's/^.*\] \(ks0108fb ks0108:\)/==> \1/p'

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
echo @scene 1

# scene N COMMAND...
scene() {
	number=$1
	shift
	echo "==> running: $*"
	check "it draws" "$@"
	glass_shows /dev/fb0 "the glass equals the frame buffer"
	echo "@scene $number"
}

scene 2 ks0108ctl text --align center '液晶显示 KS0108
温度 25°C  湿度 60%
你好，树莓派！
Hello, Raspberry Pi!'
scene 3 ks0108ctl show /root/picture.pgm
