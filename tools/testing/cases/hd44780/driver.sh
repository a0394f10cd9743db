# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: /dev/lcd as the kernel offers it, with no tool of ours.

CELLS='0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+,-./:;<=>'

# fills SIZE WIDTH: each cell gets a character of its own.
fills() {
	columns=${1%x*} rows=${1#*x} wanted=$2
	text=$(echo "$CELLS" | cut "-c-$((columns * rows))")
	[ "$1" != 16x1 ] || kernel_columns=8
	printf %s "$(echo "$text" | fold -w "${kernel_columns:-$columns}")" >/dev/lcd &&
		shows "$(echo "$text" | fold -w "$columns")" &&
		same "$(hd_state width)" "width=$wanted "
}

for size in $SIZES; do
	for width in 4 8; do
		plug "$size" $width
		check "kernel: $size on $width lines shows every cell" fills "$size" $width
	done
done

plug 16x2 4
check "kernel: it greets with its release" shows "$(echo "Linux-$(uname -r)" | cut -c-16)"
printf 'abd\033[Llc\033[LC' >/dev/lcd
check "kernel: the cursor moves" same "$(hd_state cursor)" 'cursor=3,0 '
check "kernel: and the text follows it" shows abc
tally kernel

sim hd 'size 20 4'
check "kernel: the wrong layout is noticed" fails fills 20x4 4
sim hd 'times 400'
printf '\fslow' >/dev/lcd
check "kernel: a chip at a quarter of the speed is noticed" test -n "$(broken_rules)"
# Not by unplug, which would hold those broken rules against the driver.
echo lcd-16x2-4 >"$HD_DRIVER/unbind"
