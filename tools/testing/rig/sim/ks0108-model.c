// SPDX-License-Identifier: GPL-2.0

#include "ks0108-model.h"

#define PINS_SELECT	(0xfU << PIN_CS0)

static void upset(struct lcd *lcd, bool on, u8 start)
{
	unsigned int page, column;
	struct lcd_chip *chip;

	for (chip = lcd->chips; chip < lcd->chips + LCD_CHIPS; chip++) {
		for (page = 0; page < 8; page++) {
			for (column = 0; column < 64; column++)
				chip->ram[page][column] = model_random(&lcd->seed) & 0xff;
			chip->noise[page] = ~0ULL;
		}
		chip->page = model_random(&lcd->seed) % 8;
		chip->column = model_random(&lcd->seed) % 64;
		chip->latch = model_random(&lcd->seed) & 0xff;
		chip->start = start;
		chip->on = on;
	}
}

void lcd_glitch(struct lcd *lcd)
{
	upset(lcd, false, 17);
}

void lcd_wire_table(struct lcd *lcd, unsigned int lines, const u8 *table)
{
	unsigned int levels, used = (1U << lines) - 1;

	for (levels = 0; levels < 16; levels++)
		lcd->selects[levels] = table[levels & used];
	lcd->bus.wired = (lcd->bus.wired & ~PINS_SELECT) | used << PIN_CS0;
}

void lcd_wire_lines(struct lcd *lcd, unsigned int chips, bool active_low)
{
	unsigned int levels;
	u8 table[16];

	for (levels = 0; levels < 16; levels++)
		table[levels] = (active_low ? ~levels : levels) & ((1U << chips) - 1);
	lcd_wire_table(lcd, chips, table);
	lcd->width = 64 * chips;
	lcd->height = 64;
}

void lcd_init(struct lcd *lcd)
{
	u32 levels = lcd->bus.levels, driven = lcd->bus.driven;

	memset(lcd, 0, sizeof(*lcd));
	lcd->bus.levels = levels | (~driven & PIN_BIT(PIN_RST));
	lcd->bus.driven = driven;
	lcd->bus.wired = PINS_DATA | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS) | PIN_BIT(PIN_RST);
	lcd->busy_ns = 14000;
	lcd->reset_flag_ns = 1000000;
	lcd->reset_deaf_ns = 6000000;
	lcd->seed = 0x61202;
	lcd_wire_lines(lcd, 3, false);
	upset(lcd, true, 41);
}

static bool reset_asserted(const struct lcd *lcd)
{
	return lcd->bus.wired & PIN_BIT(PIN_RST) && !bus_high(&lcd->bus, PIN_RST);
}

static bool resetting(const struct lcd *lcd, unsigned int n, u32 for_ns, u64 now)
{
	return reset_asserted(lcd) || lcd->stuck_reset >> n & 1 ||
	       (lcd->released && now - lcd->released < for_ns);
}

static bool busy(const struct lcd *lcd, unsigned int n, u64 now)
{
	return now < lcd->chips[n].busy_until || lcd->stuck_busy >> n & 1;
}

static unsigned int selected(const struct lcd *lcd)
{
	if (!bus_powered(&lcd->bus))
		return 0;

	return lcd->selects[lcd->bus.levels >> PIN_CS0 & 15] & ~lcd->absent;
}

static unsigned int count_chips(unsigned int mask)
{
	return (mask & 1) + (mask >> 1 & 1) + (mask >> 2 & 1) + (mask >> 3 & 1);
}

/* Whether chip @n takes an access that began at @since. If so, it is busy from @now. */
static bool takes(struct lcd *lcd, unsigned int n, u64 since, u64 now)
{
	u32 ns = lcd->busy_ns;

	if (resetting(lcd, n, lcd->reset_deaf_ns, since)) {
		bus_break(&lcd->bus, RULE_RESETTING);
		return false;
	}
	if (busy(lcd, n, since)) {
		bus_break(&lcd->bus, RULE_BUSY);
		return false;
	}

	if (lcd->jitter)
		ns -= model_random(&lcd->seed) % 3 * (ns / 3);
	lcd->chips[n].busy_until = now + ns;

	return true;
}

static void write_data(struct lcd *lcd, struct lcd_chip *chip, u8 byte)
{
	lcd->counts.changes += chip->ram[chip->page][chip->column] != byte;
	chip->ram[chip->page][chip->column] = byte;
	chip->noise[chip->page] &= ~(1ULL << chip->column);
	chip->column = (chip->column + 1) % 64;
}

static void switch_display(struct lcd *lcd, struct lcd_chip *chip, bool on)
{
	unsigned int page;
	u64 noise = 0;

	for (page = 0; page < 8; page++)
		noise |= chip->noise[page];
	lcd->counts.noise_shown += on && noise;
	lcd->counts.changes += chip->on != on;
	chip->on = on;
}

static void write_instruction(struct lcd *lcd, struct lcd_chip *chip, u8 byte)
{
	if (byte == 0x3e || byte == 0x3f) {
		switch_display(lcd, chip, byte == 0x3f);
	} else if (byte >= 0x40 && byte <= 0x7f) {
		chip->column = byte - 0x40;
	} else if (byte >= 0xb8 && byte <= 0xbf) {
		chip->page = byte - 0xb8;
	} else if (byte >= 0xc0) {
		lcd->counts.start_moves += chip->start != byte - 0xc0;
		lcd->counts.changes += chip->start != byte - 0xc0;
		chip->start = byte - 0xc0;
	} else {
		bus_break(&lcd->bus, RULE_INSTRUCTION);
	}
}

static void strobe(struct lcd *lcd, u64 now)
{
	bool data = bus_high(&lcd->bus, PIN_RS), read = bus_reading(&lcd->bus);
	unsigned int chips = selected(lcd), n;
	u8 byte = lcd->bus.levels & PINS_DATA;

	lcd->counts.reads += read;
	lcd->counts.broadcasts += !read && count_chips(chips) > 1;

	/* A status read disturbs nothing. */
	if (read && !data)
		return;

	for (n = 0; n < LCD_CHIPS; n++) {
		struct lcd_chip *chip = &lcd->chips[n];

		if (!(chips >> n & 1) || !takes(lcd, n, read ? lcd->bus.rose : now, now))
			continue;

		if (read) {
			/* What was just read is the latch's old byte: hence the dummy read. */
			chip->latch = chip->ram[chip->page][chip->column];
			chip->column = (chip->column + 1) % 64;
			continue;
		}

		lcd->counts.writes[n]++;
		if (data)
			write_data(lcd, chip, byte);
		else
			write_instruction(lcd, chip, byte);
	}
}

void lcd_set(struct lcd *lcd, unsigned int pin, enum drive drive, u64 now)
{
	bool was_down = reset_asserted(lcd) || !bus_powered(&lcd->bus), down;
	enum edge edge = bus_set(&lcd->bus, pin, drive, now);

	if (edge == EDGE_RISE && bus_reading(&lcd->bus))
		bus_answer(&lcd->bus, count_chips(selected(lcd)));
	else if (edge == EDGE_FALL)
		strobe(lcd, now);

	if (pin != PIN_RST && pin != PIN_VDD)
		return;

	down = reset_asserted(lcd) || !bus_powered(&lcd->bus);
	if (down && !was_down)
		upset(lcd, false, 0);
	if (was_down && !down) {
		upset(lcd, false, 0);
		lcd->released = now;
		lcd->counts.resets++;
	}
}

static u8 offered_byte(const struct lcd *lcd, u64 now)
{
	unsigned int chips = selected(lcd), n;
	u8 byte = 0;

	for (n = 0; n < LCD_CHIPS; n++) {
		if (!(chips >> n & 1))
			continue;
		if (bus_high(&lcd->bus, PIN_RS))
			byte |= lcd->chips[n].latch;
		else
			byte |= busy(lcd, n, now) << 7 | !lcd->chips[n].on << 5 |
				resetting(lcd, n, lcd->reset_flag_ns, now) << 4;
	}

	return byte;
}

bool lcd_get(struct lcd *lcd, unsigned int pin, u64 now)
{
	return bus_sample(&lcd->bus, pin, lcd->bus.answering ? offered_byte(lcd, now) : 0, now);
}

bool lcd_pixel(const struct lcd *lcd, unsigned int x, unsigned int y)
{
	unsigned int n = y / 64 * ((lcd->width + 63) / 64) + x / 64;
	const struct lcd_chip *chip = &lcd->chips[n];
	unsigned int row = (y + chip->start) % 64;

	return bus_powered(&lcd->bus) && chip->on && !(lcd->absent >> n & 1) &&
	       chip->ram[row / 8][x % 64] >> row % 8 & 1;
}

size_t lcd_pbm(const struct lcd *lcd, u8 *pbm)
{
	size_t size = snprintf((char *)pbm, LCD_PBM_MAX, "P4\n%u %u\n", lcd->width, lcd->height);
	unsigned int x, y, bit;

	for (y = 0; y < lcd->height; y++) {
		for (x = 0; x < lcd->width; x += 8) {
			pbm[size] = 0;
			for (bit = 0; bit < 8; bit++)
				pbm[size] |= lcd_pixel(lcd, x + bit, y) << (7 - bit);
			size++;
		}
	}

	return size;
}
