/* SPDX-License-Identifier: GPL-2.0 */
/* The letters A to P, so that the probe needs no font file. */
#ifndef KS0108CTL_PROBE_FONT_H
#define KS0108CTL_PROBE_FONT_H

#include <stdbool.h>

#define LETTERS		16
#define LETTER_WIDTH	5
#define LETTER_HEIGHT	6

static inline bool letter_pixel(unsigned int letter, unsigned int x, unsigned int y)
{
	static const char *const rows[LETTER_HEIGHT] = {
		"..#..####..########.##########.#####...######..####...##....#...##...#.###.####.",
		".#.#.#...##....#...##....#....#....#...#..#......##..#.#....##.####..##...##...#",
		"#...#####.#....#...#####.#....#....#####..#......####..#....#.#.##.#.##...##...#",
		"#...##...##....#...##....####.#..###...#..#......##..#.#....#.#.##.#.##...#####.",
		"######...##....#...##....#....#...##...#..#..#...##...##....#...##..###...##....",
		"#...#####..########.######.....###.#...######.###.#...#######...##...#.###.#....",
	};

	return rows[y][letter * LETTER_WIDTH + x] == '#';
}

#endif
