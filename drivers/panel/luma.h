/* SPDX-License-Identifier: GPL-2.0 */
/* How bright a colour is, for the panel and its front ends alike. */
#ifndef KS0108FB_LUMA_H
#define KS0108FB_LUMA_H

#include <linux/types.h>

#define KS0108_MID_GREY		127

/* BT.601 weights. They add up to 256, so a grey keeps its value. */
static inline u8 ks0108_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

#endif
