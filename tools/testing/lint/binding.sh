#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The binding against the meta-schema, and trees against the binding.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
need device-tree-compiler bubblewrap
# Debian 13 has no dt-schema.
dtschema=$(debian_root bookworm "$HOST_ARCH" dt-schema)
use_kernel 6.12

binding=dt-bindings/samsung,ks0108.yaml
work=$BUILD/lint/binding
rm -rf "$work"
mkdir -p "$work"

check "the binding is a valid schema" silent inside "$dtschema" dt-doc-validate -u dt-bindings \
	"$binding"
quietly inside "$dtschema" dt-mk-schema -j -o "$work/schema.json" dt-bindings

# complaints OVERLAY: what the binding has against the Pi's tree with that overlay.
complaints() {
	fdtoverlay -i "$K_DIR/board.dtb" -o "$work/tree.dtb" "$1" &&
		inside "$dtschema" dt-validate -s "$work/schema.json" -l samsung,ks0108 \
			"$work/tree.dtb"
}

quietly locked "$BUILD/overlays.lock" make overlays
check "the overlay keeps to it" silent complaints "$BUILD/overlays/ks0108.dtbo"

{
	echo '/dts-v1/; /plugin/; &{/} {'
	sed '1,/^  - |$/d' "$binding"
	echo '};'
} | dtc -q -@ -o "$work/example.dtbo"
check "its example keeps to it" silent complaints "$work/example.dtbo"

# The rig's good nodes pass, and its bad ones fail where a schema can tell.
compile_overlay "$TESTING/rig/vm/rig.dts" "$work/rig.dtbo"
complaints "$work/rig.dtbo" >"$work/rig.log" 2>&1
check "the rig's good trees keep to it" fails grep -vE '^[[:space:]]|^$|: bad-' "$work/rig.log"
for node in data no-cs five-cs five-chips busy-low busy-high rate-low rate-high rotation depth \
	dither reset-delay no-rw; do
	check "it refuses bad-$node" grep ": bad-$node:" "$work/rig.log"
done
