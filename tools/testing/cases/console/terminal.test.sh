#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Colours, bold text and blanking on the panel's console, judged by reading the glass.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"
# shellcheck source=tools/testing/cases/console/suite.sh
. "$TESTING/cases/console/suite.sh"

glass_run terminal whiptail util-linux

for depth in 1 16; do
	check "$depth bpp: whiptail marks Yes" reads "whiptail-yes-$depth" ' [}]<Yes>[{] +<No> '
	check "$depth bpp: whiptail marks No" reads "whiptail-no-$depth" ' <Yes> +[}]<No>[{] '
	check "$depth bpp: the two are told apart" fails reads "whiptail-no-$depth" '[}]<Yes>'
	for font in 4x6 5x7 5x8 6x8; do
		check "$depth bpp, $font: bold digits read as they should" \
			reads "bold-$font-$depth" '^886\.8 ' "$(echo $font | sed 's/6x8/clR&/')"
	done
	check "$depth bpp: erasing a line makes a bar" reads "bars-$depth" '^[{]a +[}]$'
	check "$depth bpp: so does erasing cells" reads "bars-$depth" '^[{]b         [}] '
	check "$depth bpp: reversed red is lit" reads "bars-$depth" '^[{]red[}] '
	check "$depth bpp: a blue ground is dark" reads "bars-$depth" '^blue +$'
done
