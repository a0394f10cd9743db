/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A column of 64 pixels fits a u64, whose bytes are its eight pages. These work
 * on all pages at once. "Flags" is such a word with 0 or 1 in each byte.
 */
#ifndef KS0108FB_COLUMN_H
#define KS0108FB_COLUMN_H

#include <linux/types.h>

#define KS0108_EACH_PAGE(byte)	(0x0101010101010101ULL * (byte))

static inline u8 ks0108_page_byte(u64 column, unsigned int page)
{
	return column >> 8 * page & 0xff;
}

/* Flags for the pages in which two columns differ. */
static inline u64 ks0108_pages_differ(u64 a, u64 b)
{
	u64 low = KS0108_EACH_PAGE(0x7f), differ = a ^ b;

	return (((differ & low) + low) | differ) >> 7 & KS0108_EACH_PAGE(1);
}

/* The sum of a word's bytes, which must be under 256. */
static inline unsigned int ks0108_sum_pages(u64 word)
{
	return word * KS0108_EACH_PAGE(1) >> 56;
}

#endif
