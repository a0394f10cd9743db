// SPDX-License-Identifier: GPL-2.0
/*
 * What can be learnt from a chip on a wiring that is safe to read. All of it
 * moves the chip's address counters, and leaves the bus turned for reading.
 */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/ktime.h>

#include "plan.h"
#include "readback.h"

/* Twice what the slowest known board needs after reset. */
#define KS0108_READY_TIMEOUT_MS		500
#define KS0108_READY_POLL_US		1000
/* The busy time varies with the phase of the chip's clock. */
#define KS0108_BUSY_SAMPLES		32
#define KS0108_BUSY_TIMEOUT_NS		1000000

/**
 * ks0108_wait_ready() - wait for a chip's busy and reset flags to clear
 * @bus: the bus
 * @chip: the chip's number
 *
 * Return: 0, the flags that are stuck, or a negative error.
 */
int ks0108_wait_ready(struct ks0108_bus *bus, unsigned int chip)
{
	u64 deadline = ktime_get_ns() + (u64)KS0108_READY_TIMEOUT_MS * NSEC_PER_MSEC;

	for (;;) {
		bool late = ktime_get_ns() > deadline;
		int status = ks0108_bus_read(bus, chip, false);

		if (status < 0)
			return status;

		status &= KS0108_STATUS_BUSY | KS0108_STATUS_RESET;
		if (!status || late)
			return status;
		fsleep(KS0108_READY_POLL_US);
	}
}

static int ks0108_seek(struct ks0108_bus *bus, unsigned int chip, unsigned int page)
{
	return ks0108_bus_write(bus, BIT(chip), KS0108_SET_PAGE | page) ?:
	       ks0108_bus_write(bus, BIT(chip), KS0108_SET_COLUMN);
}

/* Count the bytes at the start of @page that differ from those in @ram. */
static int ks0108_compare(struct ks0108_bus *bus, unsigned int chip, unsigned int page,
			  const u64 *ram, unsigned int count)
{
	unsigned int x;
	int ret, wrong = 0;

	/* The first read after an address change only loads the output register. */
	ret = ks0108_seek(bus, chip, page) ?: ks0108_bus_read(bus, chip, true);

	for (x = 0; ret >= 0 && x < count; x++) {
		ret = ks0108_bus_read(bus, chip, true);
		wrong += ret != ks0108_page_byte(ram[x], page);
	}

	return ret < 0 ? ret : wrong;
}

/**
 * ks0108_compare_page() - read a page of RAM back
 * @bus: the bus
 * @chip: the chip's number
 * @page: the page
 * @ram: the 64 columns that the chip should hold
 *
 * Return: how many bytes differ, or a negative error.
 */
int ks0108_compare_page(struct ks0108_bus *bus, unsigned int chip, unsigned int page,
			const u64 *ram)
{
	return ks0108_compare(bus, chip, page, ram, KS0108_COLUMNS);
}

/**
 * ks0108_chip_answers() - check that a chip is there
 * @bus: the bus
 * @chip: the chip's number; the start of its RAM is overwritten
 *
 * An open bus can look like a good status, so store something and fetch it.
 *
 * Return: 0, -ENXIO if the chip does not answer, or another negative error.
 */
int ks0108_chip_answers(struct ks0108_bus *bus, unsigned int chip)
{
	/* Each data line takes both levels, and no two take the same sequence. */
	static const u64 pattern[] = { 0x55, 0xaa, 0x33, 0x0f };
	unsigned int x;
	int ret;

	ret = ks0108_seek(bus, chip, 0);
	for (x = 0; !ret && x < ARRAY_SIZE(pattern); x++)
		ret = ks0108_bus_write(bus, BIT(chip), KS0108_DATA | pattern[x]);

	ret = ret ?: ks0108_compare(bus, chip, 0, pattern, ARRAY_SIZE(pattern));

	return ret > 0 ? -ENXIO : ret;
}

/**
 * ks0108_measure_busy() - measure how long a chip is busy after a write
 * @bus: the bus
 * @chip: the chip's number; its RAM is overwritten
 *
 * Preemption can make a chip seem busy for longer, but never be seen busy for
 * longer. So take the latest time at which it was, and add the finest step
 * that polling achieved.
 *
 * Return: nanoseconds, with no margin; -ETIMEDOUT; or another negative error.
 */
int ks0108_measure_busy(struct ks0108_bus *bus, unsigned int chip)
{
	u64 seen_busy = 0, step = U64_MAX;
	int i, ret;

	for (i = 0; i < KS0108_BUSY_SAMPLES; i++) {
		u64 written, asked, last_busy;

		ret = ks0108_bus_write(bus, BIT(chip), KS0108_DATA);
		if (ret)
			return ret;

		written = bus->fell_at;
		last_busy = written;
		for (;;) {
			asked = max(ktime_get_ns(), written);
			ret = ks0108_bus_read(bus, chip, false);
			if (ret < 0)
				return ret;
			if (!(ret & KS0108_STATUS_BUSY))
				break;
			if (asked - written > KS0108_BUSY_TIMEOUT_NS)
				return -ETIMEDOUT;
			last_busy = asked;
		}

		seen_busy = max(seen_busy, last_busy - written);
		step = min(step, bus->fell_at - last_busy);
	}

	/* Lines too slow to catch the flag say little; the chip's own limit is nearer. */
	if (seen_busy < KS0108_SLOWEST_BUSY_NS)
		return min_t(u64, seen_busy + step, KS0108_SLOWEST_BUSY_NS);

	return seen_busy + min(step, seen_busy);
}
