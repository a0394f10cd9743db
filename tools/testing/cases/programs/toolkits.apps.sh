#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Qt's linuxfb, also through DRM, and GStreamer's fbdevsink.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/programs/run.sh
. "$TESTING/cases/programs/run.sh"
# shellcheck source=tools/testing/rig/guest/drm.sh
. "$TESTING/rig/guest/drm.sh"

vm_apps toolkits fbset python3-pyqt5 gstreamer1.0-tools gstreamer1.0-plugins-base
vm_drm
cp Documentation/drm.md "$GUEST/root"
# The whole of this package, with its libraries, would not fit in the Pi's memory.
bad=$(debian_package "$SUITE" arm64 gstreamer1.0-plugins-bad)
for plugin in fbdevsink pnm; do
	plugin=/usr/lib/aarch64-linux-gnu/gstreamer-1.0/libgst$plugin.so
	vm_add "$bad$plugin" "$plugin"
done
vm_run "$TESTING/cases/programs/job.sh"
