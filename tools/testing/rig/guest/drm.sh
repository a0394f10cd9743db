# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A guest with the DRM front end, and programs on rig/kms.

# vm_drm: after vm_new, add ks0108drm and the kernel's DRM. The job loads it.
vm_drm() {
	vm_add "$MODULES/driver/drm/ks0108drm.ko" "/usr/lib/modules/$K_RELEASE/ks0108drm.ko"
	vm_module drm drm_kms_helper drm_shmem_helper
}

kms_root() {
	debian_root "$SUITE" arm64 libdrm-dev libc6-dev
}

# vm_kms_programs FOLDER PROGRAM...: as vm_programs, for an arm64 guest.
vm_kms_programs() (
	folder=$1 output=$BUILD/guest/arm64/$1
	shift
	root=$(kms_root) && headers=$(kselftest_headers) || exit
	quietly locked "$output.lock" make -s -j"$JOBS" -C "$TESTING/$folder" O="$output" \
		CC="${K_CROSS}gcc" KSELFTEST="$headers" SYSROOT="$root" || exit
	for program; do
		vm_add "$output/$program" || exit
	done
)

# fill_kmssink FOLDER: for cached. Only that plug-in of its package: the others depend on much.
fill_kmssink() {
	# shellcheck source=tools/lib/debian.sh
	. "$TOP/tools/lib/debian.sh"
	package=$(debian_package "$SUITE" arm64 gstreamer1.0-plugins-bad)
	cp -al "$package/usr" "$1"
	find "$1/usr/lib" -name 'libgst*.so' ! -name libgstkms.so -delete
}
