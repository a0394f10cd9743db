/* SPDX-License-Identifier: GPL-2.0 */
/* A module of up to four KS0108 chips, at the level of its pins. */
#ifndef KS0108_MODEL_H
#define KS0108_MODEL_H

#include "bus-model.h"

#define LCD_CHIPS	4

struct lcd_chip {
	u8 ram[8][64];
	u64 noise[8];		/* for each page, the columns not written since they were upset */
	u8 page, column, start, latch;
	bool on;
	u64 busy_until;
};

struct lcd_counts {
	u64 writes[LCD_CHIPS];	/* instructions and data that each chip took */
	u64 reads;
	u64 broadcasts;		/* writes that several chips took */
	u64 resets;
	u64 changes;		/* writes that altered RAM, the start line or on/off */
	u64 start_moves;
	u64 noise_shown;	/* "display on" with noise left in RAM */
};

struct lcd {
	struct bus_model bus;

	unsigned int width, height;
	u8 selects[16];		/* physical levels of CS0-CS3 -> mask of the chips selected */
	u32 busy_ns;
	bool jitter;		/* each busy time is 1, 2 or 3 thirds of busy_ns */
	u32 reset_flag_ns;	/* the status shows the reset for this long after RST rises */
	u32 reset_deaf_ns;	/* and writes are lost for this long */
	u8 absent, stuck_busy, stuck_reset;	/* masks of faulty chips */

	struct lcd_chip chips[LCD_CHIPS];
	u64 released;
	u32 seed;
	struct lcd_counts counts;
};

/*
 * A 192x64 module with three active-high selects and R/W grounded, busy for
 * 14 us, in the worst state to meet it in: on, and showing noise. The pins stay
 * as they are, so @lcd must be zeroed before the first call.
 */
void lcd_init(struct lcd *lcd);
/* One select line for each of @chips chips. */
void lcd_wire_lines(struct lcd *lcd, unsigned int chips, bool active_low);
/* @table has 1 << @lines masks of chips, indexed by the lines' physical levels. */
void lcd_wire_table(struct lcd *lcd, unsigned int lines, const u8 *table);

void lcd_set(struct lcd *lcd, unsigned int pin, enum drive drive, u64 now);
bool lcd_get(struct lcd *lcd, unsigned int pin, u64 now);

/* What a spike does: display off, start line 17, noise in RAM and counters. */
void lcd_glitch(struct lcd *lcd);
bool lcd_pixel(const struct lcd *lcd, unsigned int x, unsigned int y);
/* The glass as a binary PBM in which 1 is lit. Returns its size. */
#define LCD_PBM_MAX	(16 + LCD_CHIPS * 512)
size_t lcd_pbm(const struct lcd *lcd, u8 *pbm);

#endif
