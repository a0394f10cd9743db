// SPDX-License-Identifier: GPL-2.0
/*
 * Stuck lines show in data that is written and read back. Swapped lines do not,
 * since the read undoes the swap; they show in what an instruction does. A byte
 * with a single 0 is an instruction wherever the 0 lands, and sets the column
 * only if it lands on DB7. A second 0 then moves that column by its weight.
 */
#include <string.h>
#include <strings.h>

#include "probe/ask.h"
#include "probe/cable.h"

#define DATA_LINES	8
#define DB6		6
#define DB7		7

/* A different byte for each column, and both levels on each line. The last is no status. */
static unsigned int mark(unsigned int index)
{
	return (index * 37 + 12) & 0xff;
}

/* The column wraps, so this needs no instruction and ends where it began. */
static void fill_page(struct lcd *lcd)
{
	for (unsigned int i = 0; i < CHIP_SIDE; i++)
		lcd_write(lcd, BUS_DATA, mark(i));
}

static enum cable explain_silence(struct lcd *lcd)
{
	unsigned int status = lcd_read(lcd, BUS_CONTROL);

	if (status & LCD_STATUS_ZEROS || !(status & (LCD_STATUS_RESET | LCD_STATUS_BUSY)))
		return CABLE_SILENT;
	if (status & LCD_STATUS_RESET)
		tell("\nA chip stays in reset: check that /RST is wired, and high.\n");
	else
		tell("\nA chip stays busy: its clock does not run. Check the 5 V supply.\n");
	return CABLE_FAULTY;
}

static enum cable check_levels(struct lcd *lcd, const struct wiring *wiring)
{
	unsigned int ever_high = 0, ever_low = 0, wrong = 0;

	fill_page(lcd);
	lcd_read(lcd, BUS_DATA);
	for (unsigned int i = 0; i < CHIP_SIDE; i++) {
		unsigned int byte = lcd_read(lcd, BUS_DATA);

		ever_high |= byte;
		ever_low |= ~byte;
		wrong |= byte ^ mark(i);
	}
	if (!wrong)
		return CABLE_SOUND;
	if (!(ever_high & ever_low))
		return explain_silence(lcd);

	tell("\n");
	for (unsigned int line = 0; line < DATA_LINES; line++)
		if (wrong >> line & 1)
			tell("%s (GPIO %u) is %s.\n", wiring_signal(ROLE_D0 + line),
			     wiring->pins[ROLE_D0 + line],
			     !(ever_high >> line & 1) ? "stuck low" :
			     !(ever_low >> line & 1) ? "stuck high" :
			     "unreliable: loose, or shorted to another line");
	return CABLE_FAULTY;
}

/* Send the instruction that has these @zeros, and find the column: its mark's index. */
static unsigned int column_after(struct lcd *lcd, unsigned int zeros)
{
	unsigned int byte, index = 0;

	lcd_write(lcd, BUS_CONTROL, ~zeros & 0xff);
	lcd_read(lcd, BUS_DATA);
	byte = lcd_read(lcd, BUS_DATA);
	while (index < CHIP_SIDE && mark(index) != byte)
		index++;
	return index;
}

/* Fill in the bit at which each line arrives. False if the chip's answers make no sense. */
static bool find_order(struct lcd *lcd, unsigned int *bit_of)
{
	unsigned int top, last = 0, found = 1U << DB7;

	/* One of these goes to page 7, and must not leave the marks behind later. */
	for (unsigned int line = 0; line < DATA_LINES; line++)
		lcd_write(lcd, BUS_CONTROL, ~(1U << line) & 0xff);
	fill_page(lcd);

	/* Reading moves the column on, unless the instruction puts it back. */
	for (top = 0; top < DATA_LINES; top++) {
		last = column_after(lcd, 1U << top);
		if (column_after(lcd, 1U << top) == last)
			break;
	}
	if (top == DATA_LINES)
		return false;
	bit_of[top] = DB7;

	for (unsigned int line = 0; line < DATA_LINES; line++) {
		unsigned int moved;

		if (line == top)
			continue;
		lcd_write(lcd, BUS_CONTROL, ~(1U << top) & 0xff);
		moved = (last - column_after(lcd, 1U << top | 1U << line)) % CHIP_SIDE;
		if (moved & (moved - 1))
			return false;
		/* With DB6 low too, the byte is "display on", and the column stays. */
		bit_of[line] = moved ? ffs(moved) - 1 : DB6;
		found |= 1U << bit_of[line];
	}
	return found == 0xff;
}

enum cable cable_check(struct lcd *lcd, struct wiring *wiring, unsigned int code)
{
	unsigned int *pins = &wiring->pins[ROLE_D0];
	unsigned int bit_of[DATA_LINES], believed[DATA_LINES];
	enum cable result;

	lcd_select(lcd, code);
	result = check_levels(lcd, wiring);
	if (result != CABLE_SOUND)
		return result;
	if (!find_order(lcd, bit_of)) {
		tell("\nThe panel stores data but does not follow instructions: check D/I.\n");
		return CABLE_FAULTY;
	}

	memcpy(believed, pins, sizeof(believed));
	for (unsigned int line = 0; line < DATA_LINES; line++) {
		if (bit_of[line] == line)
			continue;
		if (result == CABLE_SOUND)
			tell("\nData lines are swapped; the result will allow for it.\n");
		tell("GPIO %u goes to DB%u, not to DB%u.\n", believed[line], bit_of[line], line);
		pins[bit_of[line]] = believed[line];
		result = CABLE_REORDERED;
	}
	if (result == CABLE_REORDERED)
		bus_move_data(&lcd->bus, pins);
	return result;
}
