// SPDX-License-Identifier: GPL-2.0
/*
 * What can be learnt from a chip on a wiring that is safe to read. All of it
 * moves the chip's address counters, and leaves the bus turned for reading.
 */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/sort.h>

#include "plan/column.h"
#include "readback.h"

/* Twice what the slowest known board needs after reset. */
#define KS0108_READY_TIMEOUT_MS		500
#define KS0108_READY_POLL_US		1000
/* The busy time varies with the phase of the chip's clock. */
#define KS0108_BUSY_SAMPLES		64
/* The longest few may have been interrupted. */
#define KS0108_BUSY_OUTLIERS		4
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
	int ret;

	ret = ks0108_bus_write(bus, BIT(chip), KS0108_SET_PAGE | page);
	if (ret)
		return ret;

	return ks0108_bus_write(bus, BIT(chip), KS0108_SET_COLUMN);
}

/* Count the bytes at the start of @page that differ from those in @ram. */
static int ks0108_compare(struct ks0108_bus *bus, unsigned int chip, unsigned int page,
			  const u64 *ram, unsigned int count)
{
	unsigned int x;
	int ret, wrong = 0;

	ret = ks0108_seek(bus, chip, page);
	if (ret)
		return ret;

	/* The first read after an address change only loads the output register. */
	ret = ks0108_bus_read(bus, chip, true);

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
	if (ret)
		return ret;

	ret = ks0108_compare(bus, chip, 0, pattern, ARRAY_SIZE(pattern));

	return ret > 0 ? -ENXIO : ret;
}

/* Write a byte, and return a time after which the chip was certainly ready again. */
static int ks0108_sample_busy(struct ks0108_bus *bus, unsigned int chip)
{
	u64 written, busy_at = 0, asked_at;
	int ret;

	ret = ks0108_bus_write(bus, BIT(chip), KS0108_DATA);
	if (ret)
		return ret;

	written = bus->fell_at - bus->tick_ns;
	for (;;) {
		asked_at = ktime_get_mono_fast_ns() - written;
		ret = ks0108_bus_read(bus, chip, false);
		if (ret < 0)
			return ret;
		if (!(ret & KS0108_STATUS_BUSY))
			break;
		if (asked_at > KS0108_BUSY_TIMEOUT_NS)
			return -ETIMEDOUT;
		busy_at = asked_at;
	}

	/* On lines too slow to catch the flag, the chip's own limit is the closer bound. */
	return min_t(u64, bus->fell_at - written,
		     busy_at < KS0108_SLOWEST_BUSY_NS ? KS0108_SLOWEST_BUSY_NS : 2 * busy_at);
}

static int ks0108_longest_first(const void *a, const void *b)
{
	return *(const int *)b - *(const int *)a;
}

/**
 * ks0108_measure_busy() - measure how long a chip is busy after a write
 * @bus: the bus
 * @chip: the chip's number; its RAM is overwritten
 *
 * Return: nanoseconds, with no margin; -ETIMEDOUT; or another negative error.
 */
int ks0108_measure_busy(struct ks0108_bus *bus, unsigned int chip)
{
	int samples[KS0108_BUSY_SAMPLES];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(samples); i++) {
		samples[i] = ks0108_sample_busy(bus, chip);
		if (samples[i] < 0)
			return samples[i];
	}
	sort(samples, ARRAY_SIZE(samples), sizeof(*samples), ks0108_longest_first, NULL);

	return samples[KS0108_BUSY_OUTLIERS];
}
