# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the status screen and the script, each in a control group, at an update a second.

UPDATES=120
GROUPS_AT=/sys/fs/cgroup

microseconds() {
	sed -n 's/^usage_usec //p' "$GROUPS_AT/$1/cpu.stat"
}

# measure NAME COMMAND...: sets cpu and strobes, for one update, and tasks, the most at a time.
measure() {
	name=$1
	shift
	mkdir "$GROUPS_AT/$name"
	INTERVAL=1 sh -c 'echo $$ >"$0" && exec "$@"' "$GROUPS_AT/$name/cgroup.procs" "$@" &
	sleep 5
	sim sim0 clear
	before=$(microseconds "$name")
	sleep $UPDATES
	cpu=$((($(microseconds "$name") - before) / UPDATES))
	strobes=$((($(sim_stat sim0 strobes) + UPDATES - 1) / UPDATES))
	tasks=$(cat "$GROUPS_AT/$name/pids.peak")
	resident=$(awk '$1 == "VmHWM:" { print $2 }' /proc/$!/status)
	check "$name has kept running" kill -0 $!
	echo 1 >"$GROUPS_AT/$name/cgroup.kill"
	wait
	echo "$name: $cpu us of CPU and $strobes strobes an update, at most $tasks processes"
}

mount -t cgroup2 none $GROUPS_AT
echo +pids >$GROUPS_AT/cgroup.subtree_control
coldplug
link_up 192.168.100.234
ks0108ctl console off
check "there is an address to show" sh -c 'ks0108ctl status --once --cells 20x4 | grep 192.168'

measure script /usr/bin/dash /usr/local/bin/ks0108-status
script_cpu=$cpu
measure status ks0108ctl status
echo "status: $((100 * cpu / script_cpu))% of the script's CPU time, $resident KiB resident"
check "it draws" [ "$strobes" -gt 0 ]
check "no process is started" same "$tasks" 1
check "at most 250 strobes an update" [ "$strobes" -le 250 ]
check "at most a fifth of the script's CPU time" [ $((5 * cpu)) -le "$script_cpu" ]
check "under 10 MB" [ "$resident" -lt $((10000000 / 1024)) ]
