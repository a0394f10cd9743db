# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Raspberry Pi OS, imitated: headers that cost other packages, and a 32-bit system on a -v8 kernel.

V8_KERNEL=6.12.47+rpt-rpi-v8

# offer_package NAME [FIELD]: with what is in /srv/NAME, if anything, in an archive of its own.
offer_package() {
	printf '%s\n' "Package: $1" 'Version: 1' 'Architecture: all' 'Maintainer: test' \
		'Description: empty' ${2:+"$2"} | root_write "/srv/$1/DEBIAN/control"
	quietly in_root dpkg-deb -b "/srv/$1"
	(cd "$ROOT/srv" && dpkg-scanpackages . 2>/dev/null) | root_write /srv/Packages
	echo 'deb [trusted=yes] file:/srv ./' | root_write /etc/apt/sources.list.d/pi.list
	quietly in_root apt-get update -o Dir::Etc::sourcelist=sources.list.d/pi.list \
		-o Dir::Etc::sourceparts=/dev/null -o APT::Get::List-Cleanup=0
}

# offer_harmful_headers NAME: apt can install them only by removing the package "bystander".
offer_harmful_headers() {
	offer_package bystander
	quietly in_root apt-get install -y bystander
	offer_package "$1" 'Conflicts: bystander'
}

bystander_is_there() {
	same "$(in_root dpkg-query -W -f "\${db:Status-Status}" bystander)" installed
}

# follows_advice: run the apt commands that next-steps prints, saying yes to all. The root's own
# upgrades are no part of this, so those commands are only simulated.
follows_advice() {
	in_root "$PREFIX_USED/share/ks0108fb/next-steps" | sed -n 's/^ *sudo //p' |
		sed 's/ && sudo /\n/g' | grep -v '^apt update' | while read -r command; do
		echo "$command"
		# shellcheck disable=SC2086 # a command line
		in_root $command -y --simulate 2>&1 </dev/null
	done
}

# check_nothing_is_removed HEADERS: after an installation that was offered harmful ones.
check_nothing_is_removed() {
	check "a plain apt install of those headers would remove a package" \
		says '^Remv bystander' in_root apt-get install --simulate "$1"
	check "the installation has not" bystander_is_there
	check "the command that it advises refuses to" refuses 'remove is disabled' follows_advice
	check "and the others remove nothing" fails said '^Remv'
}

# on_32_bit CHIP RELEASE COMMAND...: dpkg says armhf, and the device tree and os-release say these.
on_32_bit() (
	printf 'raspberrypi,model\0brcm,%s\0' "$1" | root_write /sys/firmware/devicetree/base/compatible
	in_root sed -i --follow-symlinks "s/^VERSION_CODENAME=.*/VERSION_CODENAME=$2/" /etc/os-release
	root_write /opt/armhf/dpkg <<'EOF'
#!/bin/sh
if [ "$*" = --print-architecture ]; then echo armhf; else exec /usr/bin/dpkg "$@"; fi
EOF
	root_write /opt/armhf/uname <<'EOF'
#!/bin/sh
[ "$*" = -m ] || exec /usr/bin/uname "$@"
if grep -q v8 /etc/running-kernel; then echo aarch64; else echo armv7l; fi
EOF
	in_root chmod -R 755 /opt/armhf
	shift 2
	result=0
	in_root env PATH=/opt/armhf:/usr/sbin:/usr/bin "$@" || result=$?
	in_root sed -i --follow-symlinks "s/^VERSION_CODENAME=.*/VERSION_CODENAME=$SUITE/" /etc/os-release
	exit $result
)

# advises CHIP RELEASE WANTED UNWANTED: next-steps does, and never names the -v8 headers.
advises() {
	says "$3" on_32_bit "$1" "$2" "$PREFIX_USED/share/ks0108fb/next-steps" &&
		said 'CANNOT BE BUILT' && fails said "linux-headers-rpi-v8|$4"
}

check_32_bit_advice() {
	run_kernel $V8_KERNEL
	check "32-bit Bookworm on a Pi 4 is offered the -v7l kernel" \
		advises bcm2711 bookworm 'add arm_64bit=0' 'Pi 5'
	check "with its headers" said 'linux-headers-rpi-v7l --no-remove$'
	check "32-bit Trixie on a Pi 4 is not" advises bcm2711 trixie 'will not boot' 'arm_64bit|v7l'
	for release in bookworm trixie; do
		check "nor 32-bit $release on a Pi 5" \
			advises bcm2712 $release 'Pi 5 has no 32-bit kernel' 'arm_64bit|v7l'
	done
	check "a Pi 3 is told to boot its own kernel" \
		advises bcm2837 trixie 'Take arm_64bit=1' 'arm_64bit=0'
	check "an unknown board is sent to a 64-bit system" \
		advises other bookworm 'Use a 64-bit system' arm_64bit
	check "a 64-bit system is told to install the -v8 headers" \
		says 'apt install linux-headers-rpi-v8 ' in_root "$PREFIX_USED/share/ks0108fb/next-steps"
	run_kernel 6.12.47+rpt-rpi-v7
	check "a 32-bit system on a 32-bit kernel is told to install its own" \
		says 'apt install linux-headers-rpi-v7 ' \
		on_32_bit bcm2837 trixie "$PREFIX_USED/share/ks0108fb/next-steps"
}

check_32_bit_refusal() {
	run_kernel $V8_KERNEL
	in_root mkdir /lib/modules/$V8_KERNEL
	offer_harmful_headers linux-headers-rpi-v8
	in_root dpkg-query -W >"$WORK/packages"
	check "make install refuses a 32-bit system on the -v8 kernel" \
		refuses 'nothing was changed' on_32_bit bcm2711 bookworm make -C "$CLONE" install
	check "and says what works" said 'add arm_64bit=0'
	check "apt has installed and removed nothing" \
		same "$(in_root dpkg-query -W)" "$(cat "$WORK/packages")"
	in_root rmdir /lib/modules/$V8_KERNEL
	run_kernel "$FIRST"
}
