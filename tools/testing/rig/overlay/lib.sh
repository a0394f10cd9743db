# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Checks for any overlay in dt-bindings/overlays and its parameters.

# overlay_setup NAME: build that overlay and the tools. Sets DTBO, BOARD (a Pi's tree) and MERGERS:
# our stand-in for dtmerge, and the real one if it is on PATH.
overlay_setup() {
	need device-tree-compiler libfdt-dev
	use_kernel 6.12
	OVERLAY=$1
	OVERLAY_WORK=$BUILD/overlay/$(basename "$0" .sh)
	DTBO=$OVERLAY_WORK/overlays/$1.dtbo
	BOARD=$K_DIR/board.dtb
	quietly make -C "$TOP" BUILD="$OVERLAY_WORK" "$DTBO"
	for program in merge flatten; do
		gcc -O1 -D_GNU_SOURCE -Wall -Wextra -Werror -o "$OVERLAY_WORK/$program" \
			"$TESTING/rig/overlay/$program.c" -lfdt
	done
	MERGERS=merge
	! command -v dtmerge >/dev/null || MERGERS="merge dtmerge"
}

# tree_changes OLD.dtb NEW.dtb: the properties that differ, as "NODE PROPERTY VALUE...", and those
# that are gone, as "NODE PROPERTY deleted".
tree_changes() {
	"$OVERLAY_WORK/flatten" "$1" >"$OVERLAY_WORK/old" &&
		"$OVERLAY_WORK/flatten" "$2" >"$OVERLAY_WORK/new" || return
	awk 'NR == FNR { old[$0]; gone[$1 " " $2]; next }
	{ delete gone[$1 " " $2] }
	!($0 in old)
	END { for (name in gone) print name, "deleted" }' "$OVERLAY_WORK/old" "$OVERLAY_WORK/new" |
		sort
}

# merged MERGER TREE.dtb PARAMETER...: make the tree.
merged() (
	merger=$1 tree=$2
	shift 2
	PATH=$OVERLAY_WORK:$PATH "$merger" "$BOARD" "$tree" "$DTBO" "$@"
)

# changes_are PARAMETERS WANTED: with each merger, and in both orders, the comma-separated
# parameters change exactly this in the tree that fdtoverlay makes. "-" stands for no parameter,
# with the board's own tree to compare.
changes_are() (
	before=$OVERLAY_WORK/default.dtb
	fdtoverlay -i "$BOARD" -o "$before" "$DTBO" || exit
	[ "$1" != - ] || before=$BOARD
	wanted=$(printf '%s' "$2" | sort)
	for merger in $MERGERS; do
		for order in cat tac; do
			echo "$merger, $order:"
			# shellcheck disable=SC2046 # a list of parameters
			merged "$merger" "$OVERLAY_WORK/case.dtb" \
				$(echo "${1#-}" | tr , '\n' | "$order") || exit
			got=$(tree_changes "$before" "$OVERLAY_WORK/case.dtb") || exit
			same "$got" "$wanted" || exit
		done
	done
)

overlay_parameters() {
	fdtget -p "$DTBO" /__overrides__ | sort
}

readme_parameters() {
	awk -v name="$OVERLAY" '/^Name:/ { ours = $2 == name; listing = 0 }
	sub(/^Params:/, "       ") { listing = ours }
	listing && /^        [^ ]/ { print $1 }' "$TOP/dt-bindings/overlays/README" | sort
}

# check_overlay CASES: a case is a line of parameters and then, indented, what they change.
check_overlay() {
	check "$OVERLAY: the README lists the overlay's parameters" \
		same "$(readme_parameters)" "$(overlay_parameters)"
	check "$OVERLAY: each parameter has a case" \
		same "$(grep '^[a-z]' "$1" | tr , '\n' | sed 's/=.*//' | sort -u)" \
		"$(overlay_parameters)"
	# shellcheck disable=SC2013 # these lines have no spaces
	for parameters in $(grep '^[a-z-]' "$1"); do
		check "$OVERLAY: $parameters ($MERGERS)" changes_are "$parameters" \
			"$(awk -v name="$parameters" '/^[^\t]/ { ours = $0 == name }
			ours && sub(/^\t/, "")' "$1")"
	done
}
