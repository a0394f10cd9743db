# SPDX-License-Identifier: GPL-2.0
# Makes a BDF font of 5-pixel cells into one of 6-pixel cells.

function hex(digits) {
	return 16 * index(HEX, substr(digits, 1, 1)) + index(HEX, substr(digits, 2, 1)) - 17
}

BEGIN { HEX = "0123456789ABCDEF" }

$1 == "AVERAGE_WIDTH" { $2 = 60 }
$1 == "BBX" || $1 == "DWIDTH" || $1 == "FONTBOUNDINGBOX" { $2 = 6 }
$1 == "ENCODING" { joins = $2 >= 9472 && $2 <= 9631 }
$1 == "ENDCHAR" { in_bitmap = 0 }

# Box lines and blocks (U+2500 to U+259F) must reach the next cell, so repeat their last column.
in_bitmap && joins {
	row = hex(toupper($1))
	$0 = sprintf("%02X", row + (int(row / 8) % 2) * 4)
}

$1 == "BITMAP" { in_bitmap = 1 }
{ print }
