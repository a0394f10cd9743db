# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A guest for programs too large for the Pi's memory, such as Mesa's: the same kernel on QEMU's
# generic board, which reads them from the host's cache.

# vm_big ROOT...: straight after vm_new, in place of vm_packages. The job calls mount_roots,
# which lays those folders under the guest's /usr and /etc, read-only.
vm_big() {
	machine='-M virt -cpu cortex-a53 -smp 2 -m 2G -nic none'
	# shellcheck disable=SC2086 # a list of options
	quietly qemu-system-aarch64 $machine -machine "dumpdtb=$VM/board.dtb" -display none
	vm_module 9p 9pnet_virtio overlay

	# vm_qemu takes the board from the kernel's folder.
	mkdir "$VM/kernel"
	ln -s "$K_DIR/image" "$K_DIR/modules" "$K_DIR/build" "$VM/kernel"
	K_DIR=$VM/kernel
	echo "$machine" >"$K_DIR/machine"
	tag=0
	for root; do
		tag=$((tag + 1))
		mkdir -p "$GUEST/roots/root$tag"
		echo "-virtfs local,path=$root,mount_tag=root$tag,security_model=none,readonly=on"
	done >>"$K_DIR/machine"

	cat >"$GUEST/usr/local/bin/mount_roots" <<'END'
#!/bin/sh
set -e
modprobe -a 9pnet_virtio 9p overlay
for root in /roots/*; do
	mount -t 9p -o ro,cache=loose,msize=512000 "${root##*/}" "$root"
done
for folder in /etc /usr; do
	mount -t overlay -o "lowerdir=$folder$(printf ':%s' /roots/*$folder)" overlay $folder
done
END
	chmod 755 "$GUEST/usr/local/bin/mount_roots"
	# A counted clock would leap ahead whenever the guest waits for the host's files.
	# shellcheck disable=SC2034 # for vm.sh
	VM_CLOCK=
}
