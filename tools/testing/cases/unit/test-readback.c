// SPDX-License-Identifier: GPL-2.0
/* Reading the chips, on seeded random hosts and wirings. */

#include <kselftest_harness.h>

#include "fake-pi.h"
#include "picture.h"
#include "readback.h"

static struct ks0108_gpio gpio;
static struct ks0108_bus *const bus = &gpio.bus;

static void start(u32 seed)
{
	random_seed(seed);
	fake_pi_random(&gpio, 3, seed % 2, 2000 + random_below(58001));
	bus->readable = true;
	pi.lcd.bus.tolerant = true;
	pi.lcd.jitter = true;
	if (seed % 5 == 0)
		fake_pi_expander(&gpio, 1U << random_below(17), random_below(2));
}

TEST(rw_stays_low_unless_reading_is_safe)
{
	fake_pi_random(&gpio, 3, false, 14000);
	EXPECT_EQ(-EPERM, ks0108_wait_ready(bus, 0));
	EXPECT_EQ(-EPERM, ks0108_chip_answers(bus, 0));
	EXPECT_EQ(-EPERM, ks0108_measure_busy(bus, 0));
	EXPECT_EQ(0U, bus_broken(&pi.lcd.bus));
}

TEST(only_chips_that_are_there_answer)
{
	for (u32 seed = 1; seed <= 60; seed++) {
		start(seed);
		pi.lcd.absent = seed / 2 % 8;
		for (unsigned int chip = 0; chip < 3; chip++)
			ASSERT_EQ(pi.lcd.absent >> chip & 1 ? -ENXIO : 0,
				  ks0108_chip_answers(bus, chip));
		ASSERT_EQ(0U, bus_broken(&pi.lcd.bus));
	}
}

TEST(the_measured_busy_time_is_never_short)
{
	for (u32 seed = 1; seed <= 200; seed++) {
		int ns;

		start(seed);
		ns = ks0108_measure_busy(bus, seed % 3);
		ASSERT_GE(ns, (int)pi.lcd.busy_ns)
			TH_LOG("seed %u", seed);
		/* On a quick and quiet host it is close too. */
		if (pi.cost_ns <= 120 && pi.tick_ns <= 52 && !pi.preempts && !pi.transfer_ns)
			ASSERT_LE(ns, (int)pi.lcd.busy_ns + 7000)
				TH_LOG("seed %u", seed);
		ASSERT_EQ(0U, bus_broken(&pi.lcd.bus));
	}
}

TEST(stuck_flags_time_out)
{
	start(1);
	pi.lcd.stuck_busy = 1;
	pi.lcd.stuck_reset = 2;
	EXPECT_EQ(0x80, ks0108_wait_ready(bus, 0));
	EXPECT_EQ(0x10, ks0108_wait_ready(bus, 1));
	EXPECT_EQ(0, ks0108_wait_ready(bus, 2));
	EXPECT_EQ(-ETIMEDOUT, ks0108_measure_busy(bus, 0));
}

TEST(comparing_counts_each_wrong_byte)
{
	for (u32 seed = 1; seed <= 40; seed++) {
		u64 ram[64] = {};

		start(seed);
		for (int x = 0; x < 64; x++)
			ram[x] = (u64)(pi.lcd.chips[1].ram[5][x] ^ (x < (int)seed)) << 40;
		ASSERT_EQ((int)seed, ks0108_compare_page(bus, 1, 5, ram));
		ASSERT_EQ(0U, bus_broken(&pi.lcd.bus));
	}
}

TEST_HARNESS_MAIN
