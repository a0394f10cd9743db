// SPDX-License-Identifier: GPL-2.0
/* The expander's model does what its data sheet says, the awkward parts above all. */

#include <kselftest_harness.h>

#include "expander-model.h"

static struct expander chip;
static enum drive pins[16];
static u64 moved_at;

static void drive(void *unused, unsigned int line, enum drive drive, u64 now)
{
	(void)unused;
	pins[line] = drive;
	moved_at = now;
}

static void power_up(const char *name, u8 address_pins)
{
	chip = (struct expander){ .drive = drive, .address_pins = address_pins };
	expander_init(&chip, name);
	expander_reset(&chip, 1);
}

/* Returns the last byte, which a read replaces, or -1 if the chip does not answer. */
static int exchange(u8 *bytes, size_t length)
{
	expander_begin(&chip);
	for (size_t i = 0; i < length; i++)
		if (!expander_shift(&chip, &bytes[i], 1000))
			return -1;

	return bytes[length - 1];
}

#define SAY(...) exchange((u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }))

TEST(the_pointer_runs_on_and_wraps_until_seqop_is_set)
{
	power_up("mcp23s17", 0);
	SAY(0x40, 0x12, 1, 2, 3, 4, 0xfe);
	EXPECT_EQ(3, SAY(0x41, 0x14, 0));
	EXPECT_EQ(0xfe, SAY(0x41, 0x00, 0));
	EXPECT_EQ(DRIVE_HIGH, pins[0]);

	SAY(0x40, 0x0a, 0x20);
	SAY(0x40, 0x12, 1, 2, 3, 4, 6);
	EXPECT_EQ(6, SAY(0x41, 0x14, 0));
	EXPECT_EQ(4, SAY(0x41, 0x15, 0));
	EXPECT_EQ(0xfe, SAY(0x41, 0x00, 0));
}

TEST(bank_moves_every_register)
{
	power_up("mcp23s17", 0);
	SAY(0x40, 0x0a, 0xa0);
	EXPECT_EQ(0xa0, SAY(0x41, 0x05, 0));
	SAY(0x40, 0x10, 0xfe);
	SAY(0x40, 0x1a, 0, 1);
	EXPECT_EQ(DRIVE_HIGH, pins[8]);
	EXPECT_EQ(DRIVE_OPEN, pins[0]);
}

TEST(on_spi_the_address_pins_wait_for_haen)
{
	power_up("mcp23s17", 3);
	EXPECT_EQ(-1, SAY(0x46, 0x0a, 0x08));
	EXPECT_NE(-1, SAY(0x40, 0x0a, 0x08));
	EXPECT_EQ(-1, SAY(0x41, 0x0a, 0));
	EXPECT_EQ(0x08, SAY(0x47, 0x0a, 0));

	power_up("mcp23s17", 5);
	EXPECT_EQ(-1, SAY(0x41, 0x00, 0));
	EXPECT_EQ(0xff, SAY(0x4d, 0x00, 0));

	power_up("mcp23017", 3);
	EXPECT_EQ(-1, SAY(0x40, 0x00));
	EXPECT_NE(-1, SAY(0x46, 0x00));
	EXPECT_EQ(0xff, SAY(0x47, 0));
}

TEST(an_output_follows_at_once_or_500_ns_late)
{
	unsigned int late = 0;

	power_up("mcp23017", 0);
	SAY(0x40, 0x00, 0);
	for (u8 i = 1; i <= 100; i++) {
		SAY(0x40, 0x14, i);
		ASSERT_TRUE(moved_at == 1000 || moved_at == 1500);
		late += moved_at == 1500;
	}
	EXPECT_TRUE(late > 25 && late < 75);
}

TEST(a_reset_frees_the_pins_and_loses_the_message)
{
	u8 byte = 0;

	power_up("mcp23017", 0);
	SAY(0x40, 0x00, 0);
	expander_reset(&chip, 2000);
	EXPECT_EQ(DRIVE_OPEN, pins[0]);
	EXPECT_FALSE(expander_shift(&chip, &byte, 3000));
}

TEST(only_the_mcp23017_has_pins_that_must_stay_outputs)
{
	for (unsigned int i2c = 0; i2c < 2; i2c++) {
		power_up(i2c ? "mcp23017" : "mcp23s17", 0);
		SAY(0x40, 0x00, 0x7f, 0x7f);
		EXPECT_EQ(0U, chip.bad_inputs);
		SAY(0x40, 0x01, 0x80);
		EXPECT_EQ(i2c, chip.bad_inputs);
	}
}

TEST_HARNESS_MAIN
