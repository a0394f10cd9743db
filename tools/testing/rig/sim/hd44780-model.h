/* SPDX-License-Identifier: GPL-2.0 */
/* A character module with one HD44780, at the level of its pins. */
#ifndef HD44780_MODEL_H
#define HD44780_MODEL_H

#include "bus-model.h"

#define HD_DDRAM	80
#define HD_CGRAM	64
#define HD_MAX_DOT_ROWS	11

/* The rows of the instruction table. */
enum hd_instruction {
	HD_CLEAR,
	HD_HOME,
	HD_ENTRY_MODE,
	HD_DISPLAY_CONTROL,
	HD_MOVE_CURSOR,
	HD_SHIFT_DISPLAY,
	HD_FUNCTION_SET,
	HD_CGRAM_ADDRESS,
	HD_DDRAM_ADDRESS,
	HD_READ_STATUS,
	HD_WRITE_DDRAM,
	HD_WRITE_CGRAM,
	HD_READ_DDRAM,
	HD_READ_CGRAM,
	HD_INSTRUCTIONS
};

extern const char * const hd_instruction_names[HD_INSTRUCTIONS];

/* In reading order, the cells come in runs of consecutive addresses. */
struct hd_glass {
	u8 columns, rows;
	u8 run;
	u8 first[4];
};

struct hd_counts {
	u64 used[HD_INSTRUCTIONS];
	u64 busy_seen;		/* status reads that found the flag set */
};

struct hd {
	struct bus_model bus;

	const struct hd_glass *glass;
	u32 time_percent;	/* of the data sheet's execution times */
	bool absent, stuck_busy;
	u8 bad_ddram, bad_cgram;	/* 1 + the index of a byte that inverts bit 0, or 0 */

	u8 ddram[HD_DDRAM], cgram[HD_CGRAM];
	u8 address, old_address;
	bool in_cgram;
	u8 latch;		/* what a data read gives */
	u8 shift;		/* to the left */
	bool increment, shift_on_write;
	bool on, cursor, blink;
	bool eight_bit, two_lines, tall_font;

	/* The transfer under way, which on a 4-bit bus takes two strobes. */
	bool second_half, is_data, is_read, lost;
	u8 byte;

	u64 busy_until, reset_until;
	u32 seed;
	struct hd_counts counts;
};

/* What one cell of the glass shows. */
struct hd_cell {
	u8 code;		/* a space where nothing is driven */
	u8 dot_rows;		/* 0 unless the code is drawn from CGRAM */
	u8 dots[HD_MAX_DOT_ROWS];
	bool cursor, blink;
};

/*
 * A 16x2 module with eight data lines and R/W grounded, in the worst state to
 * meet it in: on, shifted, counting down and showing noise. The pins stay as
 * they are, so @hd must be zeroed before the first call.
 */
void hd_init(struct hd *hd);
/* False unless an EA-D module has this size. */
bool hd_fit_glass(struct hd *hd, unsigned int columns, unsigned int rows);
/* With four lines, DB0-DB3 are open and the chip pulls them up. */
void hd_wire_data(struct hd *hd, unsigned int lines);

void hd_set(struct hd *hd, unsigned int pin, enum drive drive, u64 now);
bool hd_get(struct hd *hd, unsigned int pin, u64 now);

/* What a spike does: noise, a shift, and on a 4-bit bus half a byte too many. */
void hd_glitch(struct hd *hd);
struct hd_cell hd_cell(const struct hd *hd, unsigned int column, unsigned int row);
/*
 * The glass as lines of "|cells|". A code outside ASCII is "{hex}", and a glyph
 * from CGRAM is "{its rows in hex}". Returns the length.
 */
#define HD_TEXT_MAX	(HD_DDRAM * (2 * HD_MAX_DOT_ROWS + 2) + 16)
size_t hd_text(const struct hd *hd, char *text);

#endif
