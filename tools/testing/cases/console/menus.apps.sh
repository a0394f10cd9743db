#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The selection in whiptail, dialog, htop and nano, judged by reading the glass.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/console/suite.sh
. "$TESTING/cases/console/suite.sh"

glass_run programs whiptail dialog htop nano

# marks NAME WHAT PATTERN...
marks() {
	name=$1 what=$2
	shift 2
	check "$depth bpp: $what" reads_all "$name-$depth" "$@"
}

reads_all() {
	picture=$1
	shift
	for pattern; do
		reads "$picture" "$pattern" || return
	done
}

for depth in 1 16; do
	marks whiptail-first "whiptail's menu marks its first item alone" \
		'[}]1 System  Network, login[{]' '^[^}]* 2 Display [^}]*[}]$' ' <Select> +<Finish> '
	marks whiptail-last "it scrolls, and marks the item and the button" \
		'[}]5 Place +Language +[{]' '^[^}]* 4 Speed [^}]*[}]$' '[}]<Select>[{] +<Finish> '
	marks dialog-yes "dialog marks Yes" '[}]< Yes >[{] +< No  > '
	marks dialog-no "dialog marks No" ' < Yes > +[}]< No  >[{]'
	marks dialog-first "dialog's menu marks its first item" '[}]1 System[{]'
	marks dialog-last "and its last" '[}]5 Place[{]' '[}]<Select>[{] +<Finish> '
	marks htop-first "htop marks the first process alone" '^[{] +1 0 [^{}]*[}]$' \
		'^ +[0-9]+ 0 [^{}]*$'
	marks htop-second "and then the second" '^ +1 0 [^{}]*$' '^[{] +[0-9]+ 0 [^{}]*[}]$'
	marks nano "nano marks a word" '^one [{]two[}] three'
done
