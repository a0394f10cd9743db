#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The binding against the meta-schema, and trees against the binding.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/rig/overlay/lib.sh
. "$TESTING/rig/overlay/lib.sh"
need device-tree-compiler bubblewrap
# Debian 13 has no dt-schema.
dtschema=$(debian_root bookworm "$HOST_ARCH" dt-schema)
use_kernel 6.12

work=$BUILD/lint/binding
rm -rf "$work"
mkdir -p "$work"

check "the bindings are valid schemas" silent inside "$dtschema" dt-doc-validate -u dt-bindings \
	dt-bindings/*.yaml
quietly inside "$dtschema" dt-mk-schema -j -o "$work/schema.json" dt-bindings

validate() {
	inside "$dtschema" dt-validate -s "$work/schema.json" -l samsung,ks0108 "$work/tree.dtb"
}

# complaints OVERLAY: what the bindings have against the Pi's tree with that overlay.
complaints() {
	fdtoverlay -i "$K_DIR/board.dtb" -o "$work/tree.dtb" "$1" && validate
}

# direct_complaints PARAMETER...: the same for the expander's overlay with "direct".
direct_complaints() {
	merged merge "$work/tree.dtb" direct "$@" && validate
}

# direct_is_refused PROPERTY PARAMETER...
direct_is_refused() {
	property=$1
	shift
	direct_complaints "$@" 2>&1 | grep "ks0108: .*$property"
}

quietly locked "$BUILD/overlays.lock" make overlays
check "the overlay keeps to it" silent complaints "$BUILD/overlays/ks0108.dtbo"

for binding in samsung,ks0108 samsung,ks0108-mcp23x17; do
	{
		echo '/dts-v1/; /plugin/; &{/} {'
		sed '1,/^  - |$/d' "dt-bindings/$binding.yaml"
		echo '};'
	} | dtc -q -@ -o "$work/example.dtbo"
	check "the example of $binding keeps to it" silent complaints "$work/example.dtbo"
done

overlay_setup ks0108-mcp23x17
like_a_pi
check "direct keeps to it on I2C" silent direct_complaints backlight drm
check "and on SPI" silent direct_complaints mcp23s17 addr=3
check "it refuses reading there" direct_is_refused data-5v-tolerant data_5v_tolerant
check "and a ninth address" direct_is_refused spi-present-mask mcp23s17 addr=8
check "and what the common part refuses" direct_is_refused rotation rotate=45

# The rig's good nodes pass, and its bad ones fail where a schema can tell.
compile_overlay "$TESTING/rig/vm/rig.dts" "$work/rig.dtbo"
complaints "$work/rig.dtbo" >"$work/rig.log" 2>&1
check "the rig's good trees keep to it" fails grep -vE '^[[:space:]]|^$|: bad-' "$work/rig.log"
for node in data no-cs five-cs five-chips busy-low busy-high rate-low rate-high rotation depth \
	dither reset-delay no-rw; do
	check "it refuses bad-$node" grep ": bad-$node:" "$work/rig.log"
done
