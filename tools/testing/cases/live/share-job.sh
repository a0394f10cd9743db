# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The guest's job: sharing a graphic panel.

ctl=ks0108ctl
cd /share || exit
# shellcheck source=tools/testing/cases/ctl/expect.sh
. /expect.sh
# shellcheck source=tools/testing/cases/live/lib.sh
. /live/lib.sh
# shellcheck source=tools/testing/cases/live/share.sh
. /live/share.sh

glass_is() {
	cmp "/sys/kernel/debug/lcd-sim-sim0/glass" "$1"
}

shown() {
	[ -e "$1.pbm" ] || ks0108ctl text -s 192x64 -o "$1.pbm" "$1"
	glass_is "$1.pbm"
}

give_to_video() {
	chown 0:44 "$(panel_fb "$1")" && chmod 660 "$(panel_fb "$1")"
}

# Nothing may keep the driver loaded meanwhile.
replug() {
	unbind_panel sg19264a && sleep 2 && rmmod ks0108fb && load_unbound ks0108fb &&
		sim sim0 init && bind_panel sg19264a && sleep 2 && give_to_video sg19264a
}

other_number() {
	unbind_panel sg19264a && sim sim1 init && bind_panel second && sim sim0 init &&
		bind_panel sg19264a && give_to_video second && give_to_video sg19264a && sleep 2 &&
		eventually shown under && same "$(panel_fb sg19264a)" /dev/fb2 || return
	as bob text -d fb1 --for 3 elsewhere >/dev/null &
	sleep 1 && tell ann apart && eventually shown apart && kill -0 $! && wait $!
}

foreign_picture() {
	head -c 1536 /dev/zero >/dev/fb1 && sleep 0.5 && stays 3 ' ' && sleep 1 &&
		eventually shown under
}

other_depth() {
	for depth in 16 1; do
		/usr/bin/fbset -fb /dev/fb1 -depth $depth && sleep 0.5 && shown under || return
	done
	eventually sleeps
}

bus_fails() {
	sim sim0 'fail 0 1000000' && tell ann lost && sleep 3 && sim sim0 'fail 0 0' &&
		sleep 3 && eventually shown lost && same "$(grep -c 'bus of .* failed' ann.said)" 1
}

under_client() {
	sleep 3 | modetest -M ks0108drm -r >/dev/null 2>&1 &
	eventually grep drm /sys/class/graphics/fb1/device/front_end && sleep 0.5 &&
		tell ann changed && sleep 0.5 && fails shown changed &&
		exits 1 'DRM client holds' text --for 1 note && wait $! && eventually shown changed
}

starts_under_client() {
	sleep 300 | modetest -M ks0108drm -r >/dev/null 2>&1 &
	client=$!
	eventually grep drm /sys/class/graphics/fb1/device/front_end || return
	ks0108ctl run --font default --no-cursor sh -c 'sleep 200; echo late; sleep 200' \
		</dev/null >run.said 2>&1 &
	wait $client && eventually shown late && kill $! && grep 'carrying on unseen' run.said
}

# With greys, which no picture of the tool has.
puts_back() {
	/usr/bin/fbset -fb /dev/fb1 -depth 16 && head -c 24576 /dev/urandom >/dev/fb1 && sleep 1 &&
		glass sim0 >before.pbm || return
	ks0108ctl "$@" &
	eventually fails glass_is before.pbm && wait $! && glass_is before.pbm &&
		/usr/bin/fbset -fb /dev/fb1 -depth 1
}

keeps_newer_message() {
	ks0108ctl text old
	ks0108ctl text --for 9 note &
	sleep 1 && ks0108ctl text new && sleep 6 && shown note && wait $! && shown new
}

leaves_no_dead_picture() {
	follow bob
	bob=$!
	tell bob figures && eventually shown figures
	ks0108ctl text --for 2 note &
	sleep 1 && kill $bob && wait $! && shown ' '
}

console_returns() {
	ks0108ctl console on --vt 1 >/dev/null 2>&1 && exits 0 '' text --for 1 note &&
		glass sim0 >before.pbm && echo more >/dev/tty1 && eventually fails glass_is before.pbm &&
		ks0108ctl console off
}

follows_file() {
	ks0108ctl text -s 192x64 -o picture first
	as bob show --follow picture >/dev/null &
	eventually shown first && ks0108ctl text -s 192x64 -o picture second &&
		eventually shown second && sleep 1
	result=$?
	kill $! && [ $result = 0 ] && eventually shown under
}

mkdir -p /dev/pts && mount -t devpts devpts /dev/pts
rig_up
sim sim0 init
bind_panel sg19264a
give_to_video sg19264a

check_sharing panel
check "another program's picture stands for 5 s" over_ann foreign_picture
check "a picture that fbset has cleared comes back at once" over_ann other_depth
check "text --for puts a still picture back" puts_back text --for 1 note
check "so does a marquee" puts_back text --marquee --for 1 note
check "and show --for" puts_back show --for 1 noise.pbm
check "or a message that came meanwhile" keeps_newer_message
check "but not the picture of a live command that has ended" leaves_no_dead_picture
check "show --follow takes its turn" over_ann follows_file
if [ "$(sim_stat sim0 reports_failures)" = 0 ]; then
	skip "a live command outlasts a failing bus" "this kernel does not tell drivers of it"
else
	check "a live command outlasts a failing bus" over_ann bus_fails
fi
modprobe ks0108drm
check "a live text carries on beneath a DRM client" over_ann under_client
check "run starts beneath one, and shows after five minutes" starts_under_client
rmmod ks0108drm
check "text --for gives the glass back to the console" console_returns
check "a panel is found under another number; each has its own queue" over_ann other_number
