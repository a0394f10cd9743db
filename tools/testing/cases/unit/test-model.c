// SPDX-License-Identifier: GPL-2.0
/* The model itself: it does what the sheets say, and catches each broken rule. */

#include <kselftest_harness.h>

#include "ks0108-model.h"
#include "vcd.h"

static struct lcd lcd;
static u64 now;

static void set(unsigned int pin, bool high)
{
	lcd_set(&lcd, pin, high ? DRIVE_HIGH : DRIVE_LOW, now);
}

static void set_data(u8 byte)
{
	for (int bit = 0; bit < 8; bit++)
		set(PIN_DB0 + bit, byte >> bit & 1);
}

static void release_data(void)
{
	for (int bit = 0; bit < 8; bit++)
		lcd_set(&lcd, PIN_DB0 + bit, DRIVE_OPEN, now);
}

static void set_selects(unsigned int levels)
{
	for (int i = 0; i < 3; i++)
		set(PIN_CS0 + i, levels >> i & 1);
}

/* Wait @before, hold E high for @high, and wait @after. */
static void pulse(u64 before, u64 high, u64 after)
{
	now += before;
	set(PIN_E, true);
	now += high;
	set(PIN_E, false);
	now += after;
}

static void put(bool data, u8 byte)
{
	set(PIN_RW, false);
	set(PIN_RS, data);
	set_data(byte);
	pulse(140, 450, 20000);
}

static void begin_read(bool data)
{
	release_data();
	set(PIN_RS, data);
	set(PIN_RW, true);
	now += 140;
	set(PIN_E, true);
}

static u8 get(bool data)
{
	u8 byte = 0;

	begin_read(data);
	now += 320;
	for (int bit = 0; bit < 8; bit++)
		byte |= lcd_get(&lcd, PIN_DB0 + bit, now) << bit;
	now += 130;
	set(PIN_E, false);
	now += 20000;

	return byte;
}

/* Every line low, the first chip selected, and a host that may read. */
static void power_up(void)
{
	memset(&lcd, 0, sizeof(lcd));
	lcd_init(&lcd);
	lcd.bus.wired |= PIN_BIT(PIN_RW);
	lcd.bus.tolerant = true;
	now = 1000;
	for (int pin = 0; pin < PIN_RST; pin++)
		set(pin, pin == PIN_CS0);
	set_data(0x40);
	now += 1000;
}

TEST(ram_starts_as_noise)
{
	int lit = 0;

	power_up();
	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 192; x++)
			lit += lcd_pixel(&lcd, x, y);
	EXPECT_GT(lit, 192 * 64 / 3);
	EXPECT_LT(lit, 192 * 64 * 2 / 3);
	put(false, 0x3f);
	EXPECT_EQ(1U, lcd.counts.noise_shown);
}

TEST(column_wraps_and_page_stays)
{
	power_up();
	put(false, 0xb8 + 5);
	put(false, 0x40 + 63);
	put(true, 0x12);
	put(true, 0x34);
	EXPECT_EQ(0x12, lcd.chips[0].ram[5][63]);
	EXPECT_EQ(0x34, lcd.chips[0].ram[5][0]);
	EXPECT_EQ(4U, lcd.bus.counts.strobes);
	EXPECT_EQ(0U, bus_broken(&lcd.bus));
}

TEST(start_line_and_display_switch)
{
	power_up();
	memset(lcd.chips[1].ram, 0, sizeof(lcd.chips[1].ram));
	set_selects(2);
	put(false, 0xb8 + 1);
	put(false, 0x40 + 2);
	put(true, 0x01);
	put(false, 0xc0 + 10);
	for (int y = 0; y < 64; y++)
		EXPECT_EQ(y == 62, lcd_pixel(&lcd, 66, y));

	put(false, 0x3e);
	EXPECT_FALSE(lcd_pixel(&lcd, 66, 62));
	EXPECT_EQ(0x20, get(false));
	put(false, 0x3f);
	EXPECT_TRUE(lcd_pixel(&lcd, 66, 62));
	EXPECT_EQ(0x00, get(false));
	EXPECT_EQ(41, lcd.chips[0].start);
}

TEST(a_read_needs_a_dummy_first)
{
	power_up();
	lcd.chips[0].latch = 0x99;
	put(false, 0x40);
	put(true, 0x11);
	put(true, 0x22);
	put(false, 0x40);
	EXPECT_EQ(0x99, get(true));
	EXPECT_EQ(0x11, get(true));
	EXPECT_EQ(0x22, get(true));
	EXPECT_EQ(0U, bus_broken(&lcd.bus));
}

TEST(a_busy_chip_says_so_and_drops_a_write)
{
	power_up();
	lcd.busy_ns = 60000;
	put(false, 0xc0 + 1);
	EXPECT_EQ(0x80, get(false));
	put(false, 0xc0 + 2);
	EXPECT_EQ(1, lcd.chips[0].start);
	put(false, 0xc0 + 3);
	EXPECT_EQ(3, lcd.chips[0].start);
}

TEST(reset_turns_off_and_forgets)
{
	struct lcd_chip before;

	power_up();
	before = lcd.chips[0];
	set(PIN_RST, false);
	EXPECT_EQ(0x30, get(false));
	set(PIN_RST, true);
	EXPECT_EQ(0x30, get(false));
	now += lcd.reset_flag_ns;
	EXPECT_EQ(0x20, get(false));
	EXPECT_EQ(0, lcd.chips[0].start);
	EXPECT_NE(0, memcmp(before.ram, lcd.chips[0].ram, sizeof(before.ram)));
}

TEST(select_tables)
{
	static const u8 decoded[] = { 1, 2, 4, 0 };

	power_up();
	set_selects(5);
	put(false, 0xc0 + 7);
	lcd_wire_lines(&lcd, 3, true);
	put(false, 0xc0 + 8);
	EXPECT_EQ(0x070807, lcd.chips[0].start << 16 | lcd.chips[1].start << 8 | lcd.chips[2].start);
	EXPECT_EQ(1U, lcd.counts.broadcasts);

	lcd_wire_table(&lcd, 2, decoded);
	for (int code = 0; code < 4; code++) {
		set_selects(code);
		put(false, 0xc0 + 20 + code);
	}
	for (int n = 0; n < 3; n++)
		EXPECT_EQ(20 + n, lcd.chips[n].start);
}

TEST(glass_and_waveform_dumps)
{
	static char text[4096];
	struct vcd vcd = { .text = text, .size = sizeof(text) };
	u8 pbm[LCD_PBM_MAX];

	power_up();
	memset(lcd.chips, 0, sizeof(lcd.chips));
	vcd_start(&vcd, &lcd.bus, now);
	put(true, 0x02);
	put(false, 0x3f);
	EXPECT_EQ(10U + 24 * 64, lcd_pbm(&lcd, pbm));
	EXPECT_EQ(0, memcmp(pbm, "P4\n192 64\n", 11));
	EXPECT_EQ(0x80, pbm[10 + 24]);
	EXPECT_NE(NULL, strstr(text, "$var wire 1 i E $end\n"));
	EXPECT_NE(NULL, strstr(text, "#140\n1i\n#590\n0i\n"));

	for (int i = 0; i < 500; i++)
		put(true, i);
	EXPECT_EQ('\n', text[vcd.length - 1]);
	EXPECT_EQ(vcd.length, strlen(text));
}

/* Each of these keeps every rule to the nanosecond if @bad is 0, and breaks one if it is 1. */

static void short_cycle(int bad)
{
	set_selects(0);
	pulse(140, 450, 550 - bad);
	pulse(0, 450, 10);
}

static void short_high(int bad)
{
	pulse(0, 450 - bad, 10);
}

static void short_low(int bad)
{
	set_selects(0);
	pulse(140, 600, 450 - bad);
	pulse(0, 600, 10);
}

static void late_select(int bad)
{
	set_selects(2);
	pulse(140 - bad, 450, 10);
}

static void early_rs(int bad)
{
	pulse(0, 450, 10 - bad);
	set(PIN_RS, true);
}

static void select_moves_under_e(int bad)
{
	set(PIN_E, true);
	now += 450;
	set(PIN_CS0 + 1, bad);
	set(PIN_E, false);
}

static void late_data(int bad)
{
	set(PIN_E, true);
	now += 450;
	set_data(0x41);
	now += 200 - bad;
	set(PIN_E, false);
}

static void early_data(int bad)
{
	pulse(0, 450, 10 - bad);
	set_data(0x41);
}

static void early_sample(int bad)
{
	begin_read(false);
	lcd_get(&lcd, PIN_DB0, now + 320 - bad);
}

static void host_still_drives(int bad)
{
	if (!bad)
		release_data();
	set(PIN_RW, true);
	pulse(140, 450, 10);
}

static void host_drives_too_soon(int bad)
{
	begin_read(false);
	pulse(0, 450, 100 - bad);
	set(PIN_DB0, true);
}

static void two_chips_read(int bad)
{
	set_selects(bad ? 3 : 2);
	get(false);
}

static void open_rw(int bad)
{
	lcd_set(&lcd, PIN_RW, bad ? DRIVE_OPEN : DRIVE_LOW, now);
	pulse(140, 450, 10);
}

static void open_data(int bad)
{
	lcd_set(&lcd, PIN_DB0, bad ? DRIVE_OPEN : DRIVE_LOW, now);
	pulse(140, 450, 10);
}

static void rw_high_on_a_pi(int bad)
{
	lcd.bus.tolerant = !bad;
	set(PIN_RW, true);
}

static void high_before_supply(int bad)
{
	set_data(0);
	set_selects(0);
	lcd.bus.switched = true;
	lcd.bus.ramp_ns = 5000;
	set(PIN_VDD, true);
	now += 5000 - bad;
	set(PIN_RST, true);
}

static void high_after_supply(int bad)
{
	high_before_supply(0);
	set(PIN_RST, bad);
	set(PIN_VDD, false);
}

static void write_while_busy(int bad)
{
	pulse(0, 450, 14000 - 450 - bad);
	pulse(0, 450, 10);
}

static void write_while_resetting(int bad)
{
	set(PIN_RST, false);
	set(PIN_RST, true);
	pulse(lcd.reset_deaf_ns - 450 - bad, 450, 10);
}

static void unknown_instruction(int bad)
{
	put(false, 0xb8 - bad);
}

static const struct {
	void (*run)(int bad);
	enum rule rule;
} cases[] = {
	{ short_cycle, RULE_E_CYCLE },
	{ short_high, RULE_E_HIGH },
	{ short_low, RULE_E_LOW },
	{ late_select, RULE_ADDRESS_SETUP },
	{ early_rs, RULE_ADDRESS_HOLD },
	{ select_moves_under_e, RULE_ADDRESS_HOLD },
	{ late_data, RULE_DATA_SETUP },
	{ early_data, RULE_DATA_HOLD },
	{ early_sample, RULE_READ_EARLY },
	{ host_still_drives, RULE_CONTENTION },
	{ host_drives_too_soon, RULE_CONTENTION },
	{ two_chips_read, RULE_CONTENTION },
	{ open_rw, RULE_FLOATING },
	{ open_data, RULE_FLOATING },
	{ rw_high_on_a_pi, RULE_RW_HIGH },
	{ high_before_supply, RULE_UNPOWERED },
	{ high_after_supply, RULE_UNPOWERED },
	{ write_while_busy, RULE_BUSY },
	{ write_while_resetting, RULE_RESETTING },
	{ unknown_instruction, RULE_INSTRUCTION },
};

TEST(each_broken_rule_is_caught)
{
	unsigned int covered = 0;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		power_up();
		cases[i].run(0);
		EXPECT_EQ(0U, bus_broken(&lcd.bus))
			TH_LOG("case %zu is within the rules", i);

		power_up();
		cases[i].run(1);
		EXPECT_NE(0U, lcd.bus.counts.broken[cases[i].rule])
			TH_LOG("case %zu breaks %s", i, bus_rule_names[cases[i].rule]);
		EXPECT_EQ(bus_broken(&lcd.bus), lcd.bus.counts.broken[cases[i].rule])
			TH_LOG("case %zu breaks no other rule", i);
		covered |= 1U << cases[i].rule;
	}
	EXPECT_EQ((1U << RULE_COUNT) - 1, covered);
}

TEST_HARNESS_MAIN
