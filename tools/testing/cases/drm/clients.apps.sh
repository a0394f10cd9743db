#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's DRM clients, run as Documentation/drm.md says. CLIENTS=mpv,cage picks some.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/guest/big.sh
. "$TESTING/rig/guest/big.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"
# shellcheck source=tools/testing/rig/guest/systemd.sh
. "$TESTING/rig/guest/systemd.sh"

# The pictures come from netpbm, which shares nothing with the driver or the model.
make_pictures() {
	need netpbm
	for seed in 1 2; do
		pgmnoise -randomseed=$seed 192 64 | pgmtopbm -threshold >picture$seed.pbm
		# In a PBM 1 is black, and in the model's glass it is lit.
		pnminvert picture$seed.pbm >lit$seed.pbm
	done
	ppmtoppm <picture1.pbm | pnmtopng -force >picture.png

	# A second of each, without loss.
	echo 'YUV4MPEG2 W192 H64 F1:1 Ip A1:1 Cmono' >video.y4m
	for seed in 1 2; do
		echo FRAME
		pamdepth -quiet 255 picture$seed.pbm | tail -c $((192 * 64))
	done >>video.y4m
}

clients=$(debian_root "$SUITE" arm64 udev libdrm-tests mpv gstreamer1.0-tools \
	gstreamer1.0-plugins-base python3-pygame libgl1-mesa-dri libegl1 libgles2 cage xwayland)
kmssink=$(cached "roots/$SUITE-arm64-kmssink" testing/rig/guest/drm.sh fill_kmssink)

vm_new drm-clients
vm_big "$clients" "$kmssink"
vm_overlay "$TESTING/cases/drm/client-panel.dts"
vm_drm
vm_udev
echo 'pi:x:1000:44::/home/pi:/bin/sh' >>"$GUEST/etc/passwd"
mkdir -p "$GUEST/home/pi"
cp Documentation/drm.md Documentation/examples/slide.py "$GUEST/home/pi"
(cd "$GUEST/home/pi" && make_pictures)
VM_APPEND="CLIENTS=${CLIENTS:-modetest,mpv,kmssink,pygame,cage}"
vm_run "$TESTING/cases/drm/clients-job.sh"
