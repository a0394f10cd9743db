# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: what udev and logind make of the cards.

RULE=/usr/lib/udev/rules.d/72-ks0108drm.rules

card_of() {
	echo "/dev/dri/$(basename "/sys/bus/platform/devices/$1"/drm/card*)"
}

# on_seat0 PATTERN: logind lists such a device for the desktop.
on_seat0() {
	loginctl --full --no-pager seat-status seat0 | grep "$1"
}

seats() {
	loginctl --no-legend --no-pager list-seats | xargs
}

can_graphical() {
	loginctl show-seat --value -p CanGraphical seat0
}

rebind() {
	unbind_panel ks0108
	udevadm settle
	check "an unbind takes the name away" test ! -L /dev/dri/ks0108
	bind_panel ks0108
	udevadm settle
}

check "the overlay's parameter alone gives a card at boot" \
	udevadm wait --timeout=60 /dev/dri/ks0108 /dev/dri/ks0108-second /dev/ks0108
udevadm settle
check "/dev/dri/ks0108 is the overlay's card" same "$(realpath /dev/dri/ks0108)" "$(card_of ks0108)"
check "another node's card has the node's name" same "$(realpath /dev/dri/ks0108-second)" \
	"$(card_of second)"
check "the group video may use it" same "$(stat -Lc '%G %a' /dev/dri/ks0108)" "video 660"
check "the frame buffer keeps its name" same "$(realpath /dev/ks0108)" "$(panel_fb ks0108)"

check "logind gives the desktop neither card nor connector" fails on_seat0 drm
check "it starts no other seat" same "$(seats)" seat0
check "it sees no monitor" same "$(can_graphical)" no
udevadm trigger --settle --subsystem-match=drm
check "a change event leaves it so" same "$(seats) $(can_graphical)" "seat0 no"

sed -i 's/, TAG-="master-of-seat"//' $RULE
udevadm control --reload
rebind
check "were the tag kept, logind would start a seat" same "$(seats | wc -w)" 2

rm $RULE
udevadm control --reload
unbind_panel ks0108
bind_panel ks0108
udevadm settle
check "without the rule the desktop would get the card" on_seat0 'drm:card'
check "and take it for a monitor" same "$(can_graphical)" yes
