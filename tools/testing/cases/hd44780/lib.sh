# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: the character module's simulator, and the nodes that take turns on it.

HD_DRIVER=/sys/bus/platform/drivers/hd44780
HD_SIM=/sys/kernel/debug/lcd-sim-hd
# shellcheck disable=SC2034 # for the jobs
SIZES='16x1 16x2 20x2 20x4 24x1 40x1 40x2'

# hd_state NAME...: these lines of the simulator's stats, on one line.
hd_state() {
	while read -r name value; do
		case " $* " in *" $name "*) printf '%s=%s ' "$name" "$value" ;; esac
	done <"$HD_SIM/stats"
}

# broken_rules: print those that were.
broken_rules() {
	grep '^broken_.* [1-9]' "$HD_SIM/stats" || :
}

# tally PATH: add the simulator's counts of instructions to those of the kernel or the probe.
tally() {
	grep '^used_' "$HD_SIM/stats" >>"/tmp/used-$1"
}

unplug() {
	[ -e /dev/lcd ] || return 0
	for node in "$HD_DRIVER"/lcd-*; do
		echo "${node##*/}" >"$HD_DRIVER/unbind"
	done
	broken_rules >>/tmp/broken
	tally kernel
}

# plug SIZE WIDTH [SUFFIX]: a fresh module, and the driver on the node lcd-SIZE-WIDTH[SUFFIX].
plug() {
	unplug
	sim hd "init; size ${1%x*} ${1#*x}; width $2"
	echo "lcd-$1-$2${3:-}" >"$HD_DRIVER/bind"
}

# reads ROW...: the glass, but for spaces at the ends of rows and for empty rows at the bottom.
reads() {
	same "$(sed 's/^|//; s/ *|$//' "$HD_SIM/glass")" "$(printf '%s\n' "$@")"
}

# shows ROW...: that, with no rule broken.
shows() {
	reads "$@" && same "$(broken_rules)" ''
}
