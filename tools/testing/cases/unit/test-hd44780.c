// SPDX-License-Identifier: GPL-2.0
/* The HD44780 model: it does what the sheets say, and catches each broken rule. */

#include <kselftest_harness.h>

#include "hd44780-model.h"

#define SHORT	40000
#define LONG	1640000

static struct hd hd;
static u64 now;
static int first_line;

static void set(unsigned int pin, bool high)
{
	hd_set(&hd, pin, high ? DRIVE_HIGH : DRIVE_LOW, now);
}

static void present(bool data, u8 lines)
{
	set(PIN_RW, false);
	set(PIN_RS, data);
	for (int pin = first_line; pin < 8; pin++)
		set(pin, lines >> pin & 1);
}

/* E is high for @high, and low for 550 ns afterwards. */
static void pulse(u64 setup, u64 high)
{
	now += setup;
	set(PIN_E, true);
	now += high;
	set(PIN_E, false);
	now += 550;
}

/* From the end of one strobe's E to the start of the next, if nothing is added. */
#define GAP	(550 + 140)

static void strobe(bool data, u8 lines)
{
	present(data, lines);
	pulse(140, 450);
}

static void send(bool data, u8 byte)
{
	strobe(data, byte);
	if (first_line)
		strobe(data, byte << 4);
}

static void command(u8 byte)
{
	send(false, byte);
	now += LONG + SHORT;
}

static void print(const char *text)
{
	for (; *text; text++, now += 2ULL * SHORT)
		send(true, *text);
}

static u8 sample(bool data, u64 delay)
{
	u8 lines = 0;

	for (int pin = 0; pin < 8; pin++)
		hd_set(&hd, pin, DRIVE_OPEN, now);
	set(PIN_RS, data);
	set(PIN_RW, true);
	now += 140;
	set(PIN_E, true);
	now += delay;
	for (int pin = first_line; pin < 8; pin++)
		lines |= hd_get(&hd, pin, now) << pin;
	pulse(0, 450);

	return lines;
}

static u8 get(bool data)
{
	u8 byte = sample(data, 320);

	if (first_line)
		byte |= sample(data, 320) >> 4;
	now += data ? 2 * SHORT : 0;

	return byte;
}

/* Initialisation by instruction. */
static void initialise(bool two_lines)
{
	for (int i = 0; i < (first_line ? 4 : 3); i++, now += LONG)
		strobe(false, i < 3 ? 0x30 : 0x20);
	command((first_line ? 0x20 : 0x30) + 8 * two_lines);
	command(0x0c);
	command(0x06);
	command(0x01);
}

static void connect(int width)
{
	memset(&hd, 0, sizeof(hd));
	hd_init(&hd);
	hd_wire_data(&hd, width);
	hd.bus.wired |= PIN_BIT(PIN_RW);
	hd.bus.tolerant = true;
	first_line = 8 - width;
	now = 1000;
	set(PIN_E, false);
}

/* The text is valid until the next call. */
static const char *glass(void)
{
	static char text[HD_TEXT_MAX];

	hd_text(&hd, text);

	return text;
}

FIXTURE(module) {
	int unused;
};

FIXTURE_VARIANT(module) {
	int width;
};

FIXTURE_VARIANT_ADD(module, four_bit) { 4 };
FIXTURE_VARIANT_ADD(module, eight_bit) { 8 };

FIXTURE_SETUP(module)
{
	connect(variant->width);
	initialise(true);
}

FIXTURE_TEARDOWN(module)
{
}

TEST_F(module, the_seven_address_maps)
{
	static const struct {
		int columns, rows;
		bool two_lines;
		const char *ranges;	/* the first and last address of each, plus 0x80 */
	} maps[] = {
		{ 16, 1, true, "\x80\x87\xc0\xc7" },
		{ 16, 2, true, "\x80\x8f\xc0\xcf" },
		{ 20, 2, true, "\x80\x93\xc0\xd3" },
		{ 20, 4, true, "\x80\x93\xc0\xd3\x94\xa7\xd4\xe7" },
		{ 24, 1, false, "\x80\x97" },
		{ 40, 1, false, "\x80\xa7" },
		{ 40, 2, true, "\x80\xa7\xc0\xe7" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(maps); i++) {
		int columns = maps[i].columns, n = 0;

		ASSERT_TRUE(hd_fit_glass(&hd, columns, maps[i].rows))
			TH_LOG("map %zu has a glass", i);
		initialise(maps[i].two_lines);
		for (const u8 *range = (const u8 *)maps[i].ranges; *range; range += 2) {
			for (int address = range[0]; address <= range[1]; address++, n++) {
				command(address);
				print((char[]){ (char)('!' + n), 0 });
			}
		}
		ASSERT_EQ(columns * maps[i].rows, n)
			TH_LOG("map %zu covers it", i);
		while (n--)
			EXPECT_EQ('!' + n, hd_cell(&hd, n % columns, n / columns).code);
	}
	EXPECT_FALSE(hd_fit_glass(&hd, 8, 2));
	EXPECT_EQ(0U, bus_broken(&hd.bus));
}

TEST_F(module, the_counter_wraps_between_lines)
{
	command(0x80 + 0x27);
	print("ab");
	EXPECT_EQ(0x41, get(false));
	command(0x80 + 0x67);
	print("cd");
	EXPECT_STREQ("|d               |\n|b               |\n", glass());
	command(0x04);
	print("ef");
	EXPECT_EQ(0x67, get(false));

	initialise(false);
	command(0x80 + 0x27);
	print("g");
	EXPECT_EQ(0x28, get(false));
	command(0x80 + 0x4f);
	print("hi");
	EXPECT_STREQ("|i               |\n|                |\n", glass());
	EXPECT_EQ(0U, bus_broken(&hd.bus));
}

TEST_F(module, shifts_home_and_clear)
{
	print("abc");
	command(0xc0);
	print("def");
	command(0x18);
	EXPECT_STREQ("|bc              |\n|ef              |\n", glass());
	command(0x1c);
	command(0x1c);
	EXPECT_STREQ("| abc            |\n| def            |\n", glass());
	EXPECT_EQ(0x43, get(false));
	for (int i = 0; i < 40; i++)
		command(0x18);
	EXPECT_STREQ("| abc            |\n| def            |\n", glass());

	command(0x03);
	command(0x14);
	command(0x14);
	command(0x10);
	command(0x07);
	print("X");
	EXPECT_STREQ("|Xc              |\n|ef              |\n", glass());

	command(0x04);
	command(0x01);
	print("yz");
	EXPECT_STREQ("|yz              |\n|                |\n", glass());
	EXPECT_EQ(0U, bus_broken(&hd.bus));
}

TEST_F(module, display_cursor_and_blink)
{
	print("a\xdf");
	command(0x0e);
	EXPECT_TRUE(hd_cell(&hd, 2, 0).cursor);
	EXPECT_FALSE(hd_cell(&hd, 2, 0).blink);
	EXPECT_FALSE(hd_cell(&hd, 1, 0).cursor);
	command(0x0b);
	EXPECT_FALSE(hd_cell(&hd, 2, 0).cursor);
	EXPECT_STREQ("|                |\n|                |\n", glass());
	command(0x0d);
	EXPECT_TRUE(hd_cell(&hd, 2, 0).blink);
	EXPECT_FALSE(hd_cell(&hd, 2, 0).cursor);
	EXPECT_STREQ("|a{df}              |\n|                |\n", glass());
}

TEST_F(module, glyphs_in_both_fonts)
{
	u8 function = variant->width == 8 ? 0x30 : 0x20;
	const char *small = "|{0102030405060708}{090a0b0c0d0e0f10}{0102030405060708} ";
	const char *tall = "|{0102030405060708090a0b}{0102030405060708090a0b}{01";

	command(0x40 + 16);
	print("\xe1\2\3\4\5\6\7\10\11\12\13\14\15\16\17\20");
	command(0x80);
	print("\2\3\12");
	EXPECT_EQ(0, strncmp(small, glass(), strlen(small)));
	/* Two lines leave no rows for the tall font. */
	command(function + 8 + 4);
	EXPECT_EQ(0, strncmp(small, glass(), strlen(small)));
	command(function + 4);
	EXPECT_EQ(0, strncmp(tall, glass(), strlen(tall)));
}

TEST_F(module, reading_back)
{
	print("abc");
	command(0x80);
	EXPECT_EQ('a', get(true));
	EXPECT_EQ('b', get(true));
	EXPECT_EQ(2, get(false));
	print("X");
	EXPECT_EQ('X', get(true))
		TH_LOG("a read after a write is stale");

	command(0x40 + 63);
	print("\x15\x0a");
	command(0x40 + 63);
	EXPECT_EQ(0x15, get(true));
	EXPECT_EQ(0x0a, get(true));
	EXPECT_EQ(3U, hd.counts.used[HD_READ_DDRAM]);
	EXPECT_EQ(2U, hd.counts.used[HD_READ_CGRAM]);
	EXPECT_EQ(0U, bus_broken(&hd.bus));
}

TEST_F(module, the_flag_clears_before_the_counter_moves)
{
	send(true, 'a');
	EXPECT_EQ(0x80, get(false));
	now = hd.busy_until;
	EXPECT_EQ(0x00, get(false));
	now += 6000;
	EXPECT_EQ(0x01, get(false));
	EXPECT_EQ(1U, hd.counts.busy_seen);
	EXPECT_EQ(0U, bus_broken(&hd.bus));
}

TEST_F(module, execution_times)
{
	static const u8 bytes[] = { 0x01, 0x02, 0x06, 0x0c, 0x14, 0x18, 0x38, 0x40, 0x80 };

	for (size_t i = 0; i <= ARRAY_SIZE(bytes); i++) {
		for (unsigned int early = 0; early < 2; early++) {
			u8 byte = i < ARRAY_SIZE(bytes) ? bytes[i] : 'a';

			connect(variant->width);
			initialise(true);
			send(byte == 'a', byte == 0x38 && first_line ? 0x28 : byte);
			now += (byte <= 0x02 ? LONG : SHORT) - GAP - early;
			send(false, 0x08);
			EXPECT_EQ(early, hd.bus.counts.broken[RULE_BUSY])
				TH_LOG("the time of %#x", byte);
			EXPECT_EQ(early, (unsigned int)hd.on)
				TH_LOG("an early write after %#x is lost", byte);
		}
	}
}

TEST_F(module, initialising_heals_a_glitch)
{
	hd_glitch(&hd);
	EXPECT_EQ(variant->width == 4, hd.second_half);
	EXPECT_NE(0, strncmp("|    ", glass(), 5));
	initialise(true);
	print("ok");
	EXPECT_STREQ("|ok              |\n|                |\n", glass());
	EXPECT_EQ(0U, bus_broken(&hd.bus));
}

/* Keep to @rule by the narrowest margin, or if @miss break it. Returns false if it has no case. */
static bool try_rule(enum rule rule, int miss)
{
	present(true, 0x60);
	now += 1000;

	switch (rule) {
	case RULE_E_CYCLE:
		pulse(0, 450);
		now -= miss;
		set(PIN_E, true);
		break;
	case RULE_E_HIGH:
		pulse(0, 450 - miss);
		break;
	case RULE_E_LOW:
		pulse(0, 600);
		now -= 100 + miss;
		set(PIN_E, true);
		break;
	case RULE_ADDRESS_SETUP:
		set(PIN_RS, false);
		pulse(140 - miss, 450);
		break;
	case RULE_ADDRESS_HOLD:
	case RULE_DATA_HOLD:
		pulse(0, 450);
		now -= 540 + miss;
		set(rule == RULE_DATA_HOLD ? PIN_DB0 + 6 : PIN_RS, false);
		break;
	case RULE_DATA_SETUP:
		set(PIN_E, true);
		now += 450;
		set(PIN_DB0 + 4, true);
		pulse(0, 200 - miss);
		break;
	case RULE_READ_EARLY:
		sample(false, 320 - miss);
		break;
	case RULE_CONTENTION:
		sample(false, 320);
		now -= 450 + miss;
		set(PIN_DB0 + 7, true);
		break;
	case RULE_FLOATING:
		hd_set(&hd, PIN_DB0 + 3 + miss, DRIVE_OPEN, now);
		pulse(0, 450);
		break;
	case RULE_RW_HIGH:
		hd.bus.tolerant = !miss;
		get(false);
		break;
	case RULE_UNPOWERED:
	case RULE_RESETTING:
		present(false, 0);
		hd.bus.switched = true;
		hd.bus.ramp_ns = 5000;
		set(PIN_VDD, true);
		now += 5000 - miss;
		if (rule == RULE_UNPOWERED) {
			set(PIN_RS, true);
		} else {
			now += 10000000 - 140;
			strobe(false, 0x30);
		}
		break;
	case RULE_BUSY:
		send(true, 'a');
		now += SHORT - GAP - miss;
		get(true);
		break;
	case RULE_INSTRUCTION:
		command(1 - miss);
		break;
	default:
		return false;
	}

	return true;
}

TEST(each_broken_rule_is_caught)
{
	for (enum rule rule = 0; rule < RULE_COUNT; rule++) {
		for (int miss = 0; miss < 2; miss++) {
			connect(4);
			initialise(true);
			ASSERT_TRUE(try_rule(rule, miss))
				TH_LOG("%s has a case", bus_rule_names[rule]);
			EXPECT_EQ(miss, !!hd.bus.counts.broken[rule])
				TH_LOG("%s", bus_rule_names[rule]);
			EXPECT_EQ(hd.bus.counts.broken[rule], bus_broken(&hd.bus))
				TH_LOG("%s breaks no other rule", bus_rule_names[rule]);
		}
	}
}

TEST(missing_addresses_and_mixed_halves_are_caught)
{
	connect(4);
	initialise(true);
	command(0x80 + 0x28);
	command(0x80 + 0x68);
	EXPECT_EQ(2U, hd.bus.counts.broken[RULE_INSTRUCTION]);
	initialise(false);
	command(0x80 + 0x28);
	command(0x80 + 0x50);
	EXPECT_EQ(3U, hd.bus.counts.broken[RULE_INSTRUCTION]);
	strobe(false, 0x80);
	strobe(true, 0x10);
	EXPECT_EQ(4U, bus_broken(&hd.bus));
}

TEST_HARNESS_MAIN
