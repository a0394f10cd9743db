/* SPDX-License-Identifier: GPL-2.0 */
/* The KS0108 column driver: its geometry and instruction set. */
#ifndef KS0108FB_CHIP_H
#define KS0108FB_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

#define KS0108_MAX_CHIPS	4
#define KS0108_COLUMNS		64
#define KS0108_ROWS		64
#define KS0108_PAGES		8
#define KS0108_RAM_SIZE		(KS0108_COLUMNS * KS0108_PAGES)

/* A bus word is DB0-DB7 with D/I above them. */
#define KS0108_DATA		BIT(8)
#define KS0108_DISPLAY_OFF	0x3e
#define KS0108_DISPLAY_ON	0x3f
#define KS0108_SET_COLUMN	0x40
#define KS0108_SET_PAGE		0xb8
#define KS0108_SET_START	0xc0

/* The data sheets disagree on the sense of the on/off bit, so it has no name here. */
#define KS0108_STATUS_BUSY	BIT(7)
#define KS0108_STATUS_RESET	BIT(4)

/* Three periods of the slowest clock that the chip allows. */
#define KS0108_SLOWEST_BUSY_NS	60000

/* One pulse of E: a bus word, and a mask of the chips that take it. */
struct ks0108_strobe {
	u16 word : 9;
	u16 chips : KS0108_MAX_CHIPS;
};

#endif
