# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A guest under Debian's own udev, or its systemd too, with the project's rules and units as they
# are in the source tree. No package has to be built. These functions only set the guest up: name
# UDEV_PACKAGES or LOGIND_PACKAGES in its one call of vm_packages or vm_ctl.

# shellcheck disable=SC2034 # for the suites
UDEV_PACKAGES='systemd udev util-linux mount'
# shellcheck disable=SC2034
LOGIND_PACKAGES="$UDEV_PACKAGES dbus"

# What the packages' maintainer scripts would have made.
guest_accounts() {
	printf '%s:x:%s:%s::/:/bin/sh\n' root 0 0 messagebus 100 100 nobody 65534 65534 \
		>"$GUEST/etc/passwd"
	printf '%s:x:%s:\n' root 0 adm 4 tty 5 disk 6 lp 7 kmem 15 dialout 20 cdrom 24 tape 26 \
		audio 29 utmp 43 video 44 messagebus 100 input 101 kvm 102 render 103 sgx 104 \
		users 105 systemd-journal 106 nogroup 65534 >"$GUEST/etc/group"
	echo 0123456789abcdef0123456789abcdef >"$GUEST/etc/machine-id"
	ln -sf busybox "$GUEST/usr/bin/sh"
}

# guest_install FOLDER PATH: the files of that folder of tools/packaging, for PREFIX=/usr/local.
guest_install() (
	cd "$TOP/tools/packaging/$1" || exit
	find . -type f | while read -r file; do
		mkdir -p "$GUEST$2/${file%/*}"
		sed 's,@PREFIX@,/usr/local,g' "$file" >"$GUEST$2/$file"
	done
)

# vm_udev: after vm_new. The job calls udev_up when it wants the daemon, which sees only the
# events that follow. This boots as quickly as any other guest.
vm_udev() {
	guest_accounts
	guest_install udev /usr/lib/udev/rules.d
	mkdir -p "$GUEST/run"
	cat >"$GUEST/usr/local/bin/udev_up" <<'END'
#!/bin/sh
/usr/lib/systemd/systemd-udevd --daemon >/dev/null 2>&1 && udevadm control --ping
END
	chmod 755 "$GUEST/usr/local/bin/udev_up"
}

# vm_systemd [logind]: after vm_new. systemd is the first process, udev loads the modules for the
# device tree, and the job runs once multi-user.target is reached. This adds to VM_APPEND.
# shellcheck disable=SC2120 # the argument is optional
vm_systemd() {
	vm_udev
	guest_install systemd /usr/lib/systemd/system
	vm_add "$TESTING/rig/guest/job.service" /etc/systemd/system/job.service

	# The login prompt would share the job's serial line. The rest only take time.
	vm_mask getty.target autovt@.service ldconfig.service systemd-sysusers.service \
		systemd-hwdb-update.service systemd-journal-catalog-update.service \
		systemd-firstboot.service systemd-random-seed.service systemd-pstore.service \
		systemd-binfmt.service systemd-update-utmp.service systemd-update-done.service \
		systemd-update-utmp-runlevel.service modprobe@.service timers.target \
		dev-hugepages.mount dev-mqueue.mount sys-kernel-tracing.mount
	[ "${1:-}" = logind ] || vm_mask systemd-logind.service
	VM_APPEND="$VM_APPEND rdinit=/usr/lib/systemd/systemd systemd.unit=job.service"
	VM_APPEND="$VM_APPEND systemd.show_status=0 systemd.getty_auto=0"
}

# vm_mask UNIT...
vm_mask() {
	for unit; do
		ln -sf /dev/null "$GUEST/etc/systemd/system/$unit"
	done
}

# vm_enable UNIT...: start them at boot.
vm_enable() {
	mkdir -p "$GUEST/etc/systemd/system/multi-user.target.wants"
	for unit; do
		ln -sf "/usr/lib/systemd/system/$unit" \
			"$GUEST/etc/systemd/system/multi-user.target.wants/$unit"
	done
}
