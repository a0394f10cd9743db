# SPDX-License-Identifier: GPL-2.0
# The demo's picture, as a PGM: three lit balls on a chequered floor, under a white sky.

function shade(x, y,    i, dx, dy, dz, light, depth) {
	for (i = 1; i <= 3; i++) {
		dx = (x - cx[i]) / r[i]
		dy = (y - cy[i]) / r[i]
		dz = 1 - dx * dx - dy * dy
		if (dz <= 0)
			continue
		light = 0.66 * sqrt(dz) - 0.5 * dx - 0.56 * dy
		# A dark rim sets the ball off from the sky.
		if (dz < 2.2 / r[i])
			return 0
		return light < 0 ? 40 : 40 + 215 * light * light
	}
	if (y < 36)
		return 255
	depth = 120 / (y - 26)
	return (int(depth) + int((x - 96) * depth / 120 + 100)) % 2 ? 255 : 0
}

BEGIN {
	split("96 38 156", cx)
	split("30 30 28", cy)
	split("28 19 15", r)
	print "P2 192 64 255"
	for (pixel = 0; pixel < 192 * 64; pixel++)
		print int(shade(pixel % 192, int(pixel / 192)))
}
