// SPDX-License-Identifier: GPL-2.0
/* The stream's encoder against the expander's and the panel's models, on seeded random boards. */

#include <kselftest_harness.h>

#include "expander-model.h"
#include "fake-kernel.h"
#include "ks0108-model.h"
#include "picture.h"
#include "stream.h"

#define STROBES	300

/* GPA0-GPB7 of the board for Nick Gammon's library. */
static const u8 usual_cable[16] = {
	PIN_CS0 + 2, PIN_CS0 + 3, PIN_CS0, PIN_CS0 + 1, PIN_RST, PIN_RS, PIN_RW, PIN_E,
	0, 1, 2, 3, 4, 5, 6, 7,
};

static struct {
	struct lcd lcd;
	struct expander expander;
	struct ks0108_stream stream;
	u8 cable[16];
	unsigned int chips;
	bool decoded;
	u64 now, bytes;
	u32 byte_ns, gap_ns;
	struct ks0108_strobe sent[STROBES], seen[STROBES];
	unsigned int seen_count;
} board;

static void drive(void *unused, unsigned int line, enum drive drive, u64 now)
{
	const struct bus_model *bus = &board.lcd.bus;
	u64 before = bus->counts.strobes;

	(void)unused;
	lcd_set(&board.lcd, board.cable[line], drive, now);
	if (bus->counts.strobes != before && board.seen_count < STROBES)
		board.seen[board.seen_count++] = (struct ks0108_strobe){
			.word = (bus->levels & PINS_DATA) | bus_high(bus, PIN_RS) << 8,
			.chips = board.lcd.selects[bus->levels >> PIN_CS0 & 15],
		};
}

static void message(u8 reg, const u8 *bytes, size_t length)
{
	const u8 header[] = { 0x40, reg };

	expander_begin(&board.expander);
	for (size_t i = 0; i < length + 2; i++) {
		u8 byte = i < 2 ? header[i] : bytes[i - 2];

		board.now += board.byte_ns + random_below(board.gap_ns + 1);
		expander_shift(&board.expander, &byte, board.now);
	}
	board.bytes += length;
}

static void write_pair(u8 reg, u16 value)
{
	message(reg, (u8[]){ value & 0xff, value >> 8 }, 2);
}

static u16 pin_of(unsigned int pin)
{
	return 1 << ((const u8 *)memchr(board.cable, (int)pin, 16) - board.cable);
}

/* With board.cable set. The wire runs at just the declared speed. */
static void start(unsigned int chips, bool decoded, bool active_low, u32 byte_ns, u32 busy_ns)
{
	struct ks0108_stream *stream = &board.stream;

	memset(&board.lcd, 0, sizeof(board.lcd));
	lcd_init(&board.lcd);
	lcd_wire_lines(&board.lcd, chips, active_low);
	if (decoded)
		lcd_wire_table(&board.lcd, 2, active_low ? (u8[]){ 8, 4, 2, 1 } : (u8[]){ 1, 2, 4, 8 });
	board.lcd.bus.wired |= PIN_BIT(PIN_RW);
	board.lcd.busy_ns = busy_ns;
	board.expander.drive = drive;
	expander_init(&board.expander, "mcp23s17");

	*stream = (struct ks0108_stream){ .enable = pin_of(PIN_E), .rs = pin_of(PIN_RS) };
	stream->active_low = pin_of(PIN_RST);
	for (unsigned int i = 0; i < 8; i++)
		stream->data[i] = pin_of(i);
	for (unsigned int line = 0; line < 4; line++) {
		stream->active_low |= active_low * pin_of(PIN_CS0 + line);
		for (unsigned int chip = 0; chip < chips; chip++)
			if ((decoded ? chip : 1U << chip) >> line & 1)
				stream->selects[chip] |= pin_of(PIN_CS0 + line);
	}
	ks0108_stream_init(stream, byte_ns, busy_ns);

	board.chips = chips;
	board.decoded = decoded;
	board.byte_ns = byte_ns;
	board.gap_ns = 0;
	write_pair(0x0a, 0x2020);
	write_pair(0x14, stream->active_low);
	write_pair(0x00, 0);
	board.bytes = 0;
	board.seen_count = 0;
}

static void start_usual(u32 byte_ns)
{
	memcpy(board.cable, usual_cable, 16);
	start(3, false, false, byte_ns, 14000);
}

static void start_random(u32 seed)
{
	static const u32 byte_ns[] = { 800, 800, 800, 1000, 3200, 5292, 22500 };

	random_seed(seed);
	memcpy(board.cable, usual_cable, 16);
	for (unsigned int i = 15; seed % 4 && i; i--) {
		unsigned int other = random_below(i + 1);
		u8 pin = board.cable[i];

		board.cable[i] = board.cable[other];
		board.cable[other] = pin;
	}
	start(1 + random_below(4), random_below(2), random_below(2),
	      byte_ns[random_below(ARRAY_COUNT(byte_ns))], 1000 + random_below(1000 << seed % 7));

	/* Nine clocks a byte, a slower clock, or gaps. */
	if (seed % 5 == 1)
		board.byte_ns += board.byte_ns / 8;
	if (seed % 5 == 2)
		board.byte_ns += random_below(board.byte_ns);
	if (seed % 5 == 3)
		board.gap_ns = 1U << random_below(16);
}

static void random_strobes(void)
{
	unsigned int chips = 1;

	for (unsigned int i = 0; i < STROBES; i++) {
		if (random_below(2))
			chips = board.decoded ? 1U << random_below(board.chips) :
						1 + random_below((1U << board.chips) - 1);
		board.sent[i].chips = chips;
		board.sent[i].word = random_below(4) ? KS0108_DATA | random_below(256) :
						       KS0108_SET_COLUMN + random_below(64);
	}
}

/* Send @count strobes from @first on, in messages of @room bytes; but stop after @most bytes. */
static void send_some(unsigned int first, unsigned int count, size_t room, size_t most)
{
	static u8 bytes[4096];
	size_t length;

	board.stream.next = &board.sent[first];
	board.stream.end = &board.sent[first + count];
	for (; most && (length = ks0108_stream_fill(&board.stream, bytes, room)); most -= length) {
		length = min(length, most);
		message(0x12, bytes, length);
	}
}

static bool all_seen_were_sent(void)
{
	for (unsigned int i = 0; i < board.seen_count; i++)
		if (board.seen[i].word != board.sent[i].word ||
		    board.seen[i].chips != board.sent[i].chips)
			return false;

	return !bus_broken(&board.lcd.bus);
}

/* The bytes for data that goes to @chips chips in turn. */
static u64 bytes_in_turn(unsigned int chips)
{
	for (unsigned int i = 0; i < STROBES; i++)
		board.sent[i] = (struct ks0108_strobe){ KS0108_DATA | (i & 0xff), 1 << i % chips };
	send_some(0, STROBES, 4096, SIZE_MAX);

	return board.bytes;
}

TEST(any_strobes_arrive_on_any_board_within_the_rules)
{
	for (u32 seed = 1; seed <= 600; seed++) {
		start_random(seed);
		random_strobes();
		for (unsigned int first = 0, count; first < STROBES; first += count) {
			count = random_below(STROBES - first + 1);
			send_some(first, count, 2 + random_below(2U << random_below(11)), SIZE_MAX);
			ASSERT_FALSE(bus_high(&board.lcd.bus, PIN_E));
		}
		ASSERT_TRUE(board.seen_count == STROBES && all_seen_were_sent())
			TH_LOG("seed %u", seed);
		ASSERT_EQ(0U, board.lcd.counts.resets);
	}
}

TEST(a_message_that_breaks_off_leaves_only_a_strobe_that_was_meant)
{
	unsigned int left_high = 0;

	for (u32 seed = 1; seed <= 600; seed++) {
		const u8 *latches = &board.expander.registers[0x14];

		start_random(seed);
		random_strobes();
		send_some(0, STROBES, 200, 1 + random_below(300));
		left_high += bus_high(&board.lcd.bus, PIN_E);

		board.now += board.lcd.busy_ns;
		write_pair(0x14, (latches[0] | latches[1] << 8) & ~board.stream.enable);
		ASSERT_TRUE(all_seen_were_sent())
			TH_LOG("seed %u", seed);
	}
	EXPECT_GT(left_high, 100U);
}

TEST(on_i2c_a_strobe_is_four_bytes)
{
	start_usual(22500);
	EXPECT_TRUE(ks0108_stream_prefers_runs(&board.stream));
	EXPECT_LE(bytes_in_turn(1), 4U * STROBES + 1);
	EXPECT_TRUE(all_seen_were_sent());
}

/* 14 us and the outputs' delay are 18.1 bytes at 10 MHz, and E moves in every second one. */
TEST(on_spi_three_chips_share_a_round_of_twenty_bytes)
{
	start_usual(800);
	EXPECT_FALSE(ks0108_stream_prefers_runs(&board.stream));
	EXPECT_LE(bytes_in_turn(3), 20U * STROBES / 3);
	EXPECT_TRUE(all_seen_were_sent());
}

TEST(a_wire_faster_than_declared_is_caught)
{
	start_usual(800);
	board.byte_ns = 720;
	bytes_in_turn(3);
	EXPECT_NE(0U, board.lcd.bus.counts.broken[RULE_BUSY]);

	/* Two bytes would be enough to set a select up, but for the delay of the outputs. */
	start_usual(800);
	board.byte_ns = 300;
	bytes_in_turn(3);
	EXPECT_NE(0U, board.lcd.bus.counts.broken[RULE_ADDRESS_SETUP]);
}

TEST_HARNESS_MAIN
