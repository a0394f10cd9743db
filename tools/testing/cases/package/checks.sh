# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What must hold in the root after either kind of installation. The suite sets PREFIX_USED and
# defines install_now and remove_all, which install this version and remove everything.

FIRMWARE=/boot/firmware/overlays

# says PATTERN COMMAND...: it succeeds, and prints that.
says() (
	pattern=$1
	shift
	result=0
	"$@" >"$WORK/said" 2>&1 || result=$?
	cat "$WORK/said"
	[ $result = 0 ] && said "$pattern"
)

# apt runs dpkg on a terminal of its own, which ends lines with CR LF.
said() {
	tr -d '\r' <"$WORK/said" | grep -Eq -e "$1" || { echo "not said: $1"; return 1; }
}

# refuses PATTERN COMMAND...
refuses() {
	refusal=$1
	shift
	says "$refusal" fails "$@"
}

# Everything named after us, and all that is in the folders that we share with others.
footprint() {
	in_root sh -c 'find / -xdev -iname "*ks0108*" ! -path "/root/*" ! -path "/mnt/*"
		find /usr/local /usr/src ! -name "linux-headers-*"
		find /boot -type f -exec sha256sum {} + -o -print' | sort
}

remember_footprint() {
	footprint >"$WORK/footprint"
}

nothing_changed() {
	footprint | diff "$WORK/footprint" -
}

# built_for VERSION KERNEL...: DKMS has that version, for these kernels alone, and modprobe would
# find a module made for each.
built_for() (
	version=$1
	shift
	same "$(in_root dkms status | sed 's/, [^,]*:/:/' | sort)" \
		"$(printf "ks0108fb/$version, %s: installed\n" "$@" | sort)" || exit
	for kernel; do
		same "$(in_root modinfo -k "$kernel" -F vermagic ks0108fb | cut -d' ' -f1)" \
			"$kernel" || exit
	done
)

# overlays_in FOLDER: it has exactly those that "make overlays" builds, and those of others.
overlays_in() {
	make -s -C "$TOP" BUILD="$WORK" overlays &&
		diff -r -x README -x other.dtbo "$WORK/overlays" "$ROOT$1"
}

has_files() {
	for file in bin/ks0108ctl share/bash-completion/completions/ks0108ctl \
		'share/man/man1/ks0108ctl.1*' share/ks0108fb/overlays/README \
		share/consolefonts/ks0108-6x8.psf share/consolefonts/ks0108-4x6.psf \
		lib/udev/rules.d/60-ks0108fb.rules lib/systemd/system/ks0108-console.service; do
		in_root sh -c "test -s $PREFIX_USED/$file" || { echo "no $file"; return 1; }
	done
	in_root sh -c "grep -q '1989 Dale Schumacher' $PREFIX_USED/share/doc/ks0108ctl/copyright*"
}

tool_works() {
	says " $VERSION_NOW\$" in_root ks0108ctl --version &&
		same "$(in_root ks0108ctl text --size 192x64 --output /tmp/text.pbm 液晶 2>&1)" '' &&
		in_root test -s /tmp/text.pbm && in_root setfont -V
}

unit_is() {
	same "$(in_root systemctl is-enabled ks0108-console)" "$1"
}

others_untouched() {
	same "$(cd "$ROOT/boot/firmware" && cat config.txt overlays/README overlays/other.dtbo)" \
		"$(printf '%s\n' dtparam=audio=on "the firmware's" "somebody else's")"
}

check_first_install() {
	check "it prints the line for config.txt" said '^ +dtoverlay=ks0108$'
	check "DKMS has built the module" built_for "$VERSION_EARLIER" "$FIRST"
	check "every overlay is in the firmware's folder" \
		in_root ls $FIRMWARE/ks0108.dtbo $FIRMWARE/ks0108-gone.dtbo
	check "the unit is not enabled" unit_is disabled
}

check_upgrades() {
	check "an upgrade succeeds" install_now
	check "upgrade: DKMS has the new version alone" built_for "$VERSION_NOW" "$FIRST"
	check "upgrade: the overlays are the new version's" overlays_in $FIRMWARE
	check "upgrade: nothing of the old version is left" \
		same "$(footprint | grep -F -e "$VERSION_EARLIER" -e gone)" ''
	check "the manual, completion, fonts, notices, rule and unit are there" has_files
	check "the tool runs, with its font and setfont" tool_works
	check "the unit is still not enabled" unit_is disabled

	check "a second kernel's headers install" add_headers "$SECOND" "$SECOND_DIR"
	check "DKMS has rebuilt the module for $SECOND" built_for "$VERSION_NOW" "$FIRST" "$SECOND"

	in_root systemctl --quiet enable ks0108-console || :
	in_root rm -f $FIRMWARE/ks0108.dtbo
	check "a reinstallation succeeds" install_now
	check "reinstall: both kernels have the module" built_for "$VERSION_NOW" "$FIRST" "$SECOND"
	check "reinstall: a deleted overlay is back" overlays_in $FIRMWARE
	check "reinstall: the unit stays enabled" unit_is enabled
	check "config.txt and the firmware's own files are as they were" others_untouched
}

check_removal() {
	check "the footprint shows an installation" fails nothing_changed
	check "removal succeeds" remove_all
	check "removal leaves nothing, and takes nothing else" nothing_changed
	check "modprobe no longer knows the module" \
		fails in_root grep -r ks0108fb "/lib/modules/$FIRST/" "/lib/modules/$SECOND/"
}

# This one stays installed.
check_bare_system() {
	remove_kernels
	run_kernel 6.12.47+rpt-rpi-2712
	in_root mkdir /lib/modules/6.12.47+rpt-rpi-2712
	in_root mv /boot/firmware /boot/unmounted
	check "with no headers it installs, and names the Pi's package" \
		says 'apt install linux-headers-rpi-2712$' install_now
	check "with no firmware folder it says what to run" \
		said "sudo $PREFIX_USED/share/ks0108fb/firmware-overlays install"
	in_root mv /boot/unmounted /boot/firmware
	check "that command succeeds" \
		in_root "$PREFIX_USED/share/ks0108fb/firmware-overlays" install
	check "and installs the overlays" overlays_in $FIRMWARE
}
