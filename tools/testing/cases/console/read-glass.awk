# SPDX-License-Identifier: GPL-2.0
# Reads the text on a glass. Takes a BDF font and a plain PBM, and prints a line for each row of
# cells. Runs of cells with a lit background are in braces; what is no ASCII glyph is "~".

function bits(hex,    byte, i, row) {
	byte = 16 * index(HEX, substr(hex, 1, 1)) + index(HEX, substr(hex, 2, 1)) - 17
	for (i = 0; i < width; i++)
		row = row int(byte / 2 ^ (7 - i)) % 2
	return row
}

function inverse(pixels) {
	gsub(/0/, "x", pixels)
	gsub(/1/, "0", pixels)
	gsub(/x/, "1", pixels)
	return pixels
}

function learn(pixels, letter, ground) {
	if (!(pixels in letters)) {
		letters[pixels] = letter
		grounds[pixels] = ground
	}
}

# Sets "letter" and "lit". The cursor inverts a cell's last line.
function read_cell(column, row,    pixels, y, top, copy) {
	for (y = 0; y < height; y++)
		pixels = pixels substr(glass, (row * height + y) * across + column * width + 1, width)
	top = width * (height - 1)
	if (!(pixels in letters))
		pixels = substr(pixels, 1, top) inverse(substr(pixels, top + 1))
	if (pixels in letters) {
		letter = letters[pixels]
		lit = grounds[pixels]
	} else {
		copy = pixels
		letter = "~"
		lit = 2 * gsub(/1/, "", copy) > width * height
	}
}

BEGIN { HEX = "0123456789ABCDEF" }

NR == FNR && $1 == "FONTBOUNDINGBOX" { width = $2; height = $3 }
NR == FNR && $1 == "ENCODING" { code = $2 }
NR == FNR && $1 == "ENDCHAR" {
	if (code >= 32 && code < 127) {
		learn(glyph, sprintf("%c", code), 0)
		learn(inverse(glyph), sprintf("%c", code), 1)
	}
	in_bitmap = 0
}
NR == FNR && in_bitmap { glyph = glyph bits(toupper($1)) }
NR == FNR && $1 == "BITMAP" { in_bitmap = 1; glyph = "" }

NR > FNR && FNR == 2 { across = $1; down = $2 }
NR > FNR && FNR > 2 { gsub(/ /, ""); glass = glass $0 }

END {
	for (row = 0; row < int(down / height); row++) {
		line = ""
		was_lit = 0
		for (column = 0; column < int(across / width); column++) {
			read_cell(column, row)
			line = line (lit == was_lit ? "" : lit ? "{" : "}") letter
			was_lit = lit
		}
		print line (was_lit ? "}" : "")
	}
}
