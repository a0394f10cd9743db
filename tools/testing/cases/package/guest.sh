# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The guest's jobs. Nothing here loads the driver: that is up to udev.

# as_member_of GROUP COMMAND...
as_member_of() {
	group=$1
	shift
	/usr/bin/setpriv --reuid nobody --regid nogroup --groups "$group" "$@"
}

# draws SIMULATOR OPTION...: a member of "video" clears that glass, then puts the pattern on it.
draws() {
	simulator=$1
	shift
	as_member_of video ks0108ctl "$@" clear && fails shows_pattern "$simulator" &&
		as_member_of video ks0108ctl "$@" pattern && shows_pattern "$simulator"
}

shows_pattern() {
	glass "$1" | cmp - /pattern.pbm
}

# named LINK FRAMEBUFFER
named() {
	same "$(readlink "/dev/$1") $(stat -Lc '%G %a' "/dev/$1")" "$2 video 660"
}

links_are() {
	same "$(find /dev -maxdepth 1 -name 'ks0108*' | sort | xargs)" "$1"
}

# booted LINK...: a probe may outlast the boot.
booted() {
	udevadm wait --timeout=30 "$@"
	check "udev has loaded the module" test -d /sys/module/ks0108fb
}

console_is() {
	same "$(ks0108ctl console status | xargs)" "$1"
}

after_hdmi() {
	booted /dev/ks0108
	check "after HDMI: /dev/ks0108 is fb1, in group video" named ks0108 fb1
	check "the other display gets no name of ours" links_are /dev/ks0108
	check "the enabled unit has started" systemctl is-active ks0108-console
	check "it has put the console on the panel" console_is 'tty1 32x8 foreground'
	check "the unit stops" systemctl stop ks0108-console
	check "the console is back on the other display" fails console_is 'tty1 32x8 foreground'
	check "after HDMI: the tool finds the panel" draws sim0
	check "after HDMI: the name leads to the glass" draws sim0 --device /dev/ks0108
	check "a user outside the group cannot draw" fails as_member_of users ks0108ctl clear
}

# probe NODE...: afresh, in this order.
probe() {
	for node in ks0108 second; do
		[ ! -e "$DRIVER/$node" ] || unbind_panel $node
	done
	for node; do
		bind_panel "$node"
	done
	udevadm settle
	# The cursor would blink over the pattern.
	for console in /sys/class/vtconsole/*; do
		! grep -q 'frame buffer' "$console/name" || echo 0 >"$console/bind"
	done
}

# two_panels FRAMEBUFFER FRAMEBUFFER: the overlay's and the other.
two_panels() {
	check "two panels: /dev/ks0108 is $1" named ks0108 "$1"
	check "two panels: /dev/ks0108-second is $2" named ks0108-second "$2"
	check "two panels: the name of $1 leads to its glass" draws sim0 --device /dev/ks0108
	check "two panels: the name of $2 leads to its glass" draws sim1 --device /dev/ks0108-second
}

character_module() {
	udevadm wait --timeout=30 /dev/lcd
	check "a member of video writes to a character module" \
		as_member_of video ks0108ctl --device /dev/lcd text Hello
	check "which shows the text" same "$(glass hd | tr -d '| \n')" Hello
	check "a user outside the group cannot write to it" \
		fails as_member_of users ks0108ctl --device /dev/lcd clear
}

# The host cannot be asked to mount FAT.
on_fat() {
	helper=/usr/share/ks0108fb/firmware-overlays
	folder=/boot/firmware/overlays
	modprobe -a loop vfat nls_cp437 nls_ascii nls_utf8
	mkdir -p /boot/firmware
	truncate -s 4M /tmp/fat
	mkdosfs /tmp/fat
	/usr/bin/mount -o loop -t vfat /tmp/fat /boot/firmware
	mkdir $folder

	/usr/bin/mount -o remount,ro /boot/firmware
	check "FAT: a read-only partition is an error" fails $helper install
	/usr/bin/mount -o remount,rw /boot/firmware
	dd if=/dev/zero of=/boot/firmware/filler bs=512 2>/dev/null
	check "FAT: a full partition is an error" fails $helper install
	check "FAT: which leaves no part of a file" same "$(ls $folder)" ''
	rm /boot/firmware/filler
	check "FAT: the overlays install" $helper install
	check "FAT: whole" cmp $folder/ks0108.dtbo /usr/share/ks0108fb/overlays/ks0108.dtbo
	check "FAT: they are removed" $helper remove
	check "FAT: all of them" same "$(ls $folder)" ''
}

without_hdmi() {
	booted /dev/ks0108 /dev/ks0108-second
	check "both panels have their names at boot" links_are '/dev/ks0108 /dev/ks0108-second'
	check "the unit does not run unasked" same "$(systemctl is-active ks0108-console)" inactive
	character_module
	rmmod hd44780

	probe ks0108
	check "alone: /dev/ks0108 is fb0, in group video" named ks0108 fb0
	check "a name goes with its panel" links_are /dev/ks0108
	check "alone: the tool finds the panel" draws sim0
	probe ks0108 second
	two_panels fb0 fb1
	probe second ks0108
	two_panels fb1 fb0
	on_fat
}
