// SPDX-License-Identifier: GPL-2.0
/*
 * The 6800-style bus on GPIO lines.
 *
 * Every rule of the bus is a minimum, so interrupts and preemption stay on.
 * Each wait runs from a time stamp taken after the edge in question: the time
 * spent on the lines in between counts towards it, and no delay loop has to be
 * trusted.
 *
 * On a slow host the time goes to gpiolib and to the clock. So only lines that
 * change are written, and waits that end together share a reading of the clock.
 */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/sched.h>

#include "bus.h"
#include "../compat.h"

/* E is high and low for at least 450 ns each, in a cycle of at least 1000 ns. */
#define KS0108_E_PHASE_NS	500
/* D/I, R/W and the selects before E rises. The data's 200 ns pass while E is high. */
#define KS0108_SETUP_NS		140
/* Every line after E falls. */
#define KS0108_HOLD_NS		10
/* Generous: some boards slow their reset line with a capacitor. */
#define KS0108_RESET_PULSE_US	1000

/* A shorter wait than this costs more to sleep through than to spin. */
#define KS0108_SLEEP_MIN_NS	25000
/* Wake early by about a wake-up's latency, and spin for the rest. */
#define KS0108_WAKE_EARLY_NS	8000

#define KS0108_DATA_MASK	GENMASK(KS0108_DATA_LINES - 1, 0)
#define KS0108_SELECT_MASK	GENMASK(KS0108_LINE_RESET - 1, KS0108_LINE_CS0)
#define KS0108_ADDRESS_MASK	(KS0108_SELECT_MASK | KS0108_DATA)

/**
 * ks0108_clock_tick_ns() - measure the clock
 *
 * Return: an upper bound on its step: 52 ns on a Pi 3, a microsecond on a Pi 1.
 */
u32 ks0108_clock_tick_ns(void)
{
	u64 least = U32_MAX;
	int i;

	for (i = 0; i < 16; i++) {
		u64 first = ktime_get_ns(), next;

		do {
			next = ktime_get_ns();
		} while (next == first);
		least = min(least, next - first);
	}

	return least;
}

/* Returns the time. */
static u64 ks0108_spin_until(u64 deadline)
{
	u64 now;

	while ((now = ktime_get_ns()) < deadline)
		cpu_relax();

	return now;
}

/* Wait out the last strobe's hold time, and sleep towards @deadline if that pays. */
static void ks0108_rest_until(struct ks0108_bus *bus, u64 deadline)
{
	u64 now = ks0108_spin_until(bus->fell_at + KS0108_HOLD_NS);

	if (deadline > now + KS0108_SLEEP_MIN_NS && !bus->atomic) {
		u32 us = (u32)(deadline - now - KS0108_WAKE_EARLY_NS) / NSEC_PER_USEC;

		usleep_range(us, us + 1);
	}
}

/* A time by which the writes so far have reached the pins. */
static u64 ks0108_arrived(struct ks0108_bus *bus)
{
	if (bus->posted)
		gpiod_get_value(bus->lines[KS0108_LINE_E]);

	return ktime_get_ns() + bus->tick_ns;
}

/* Whatever its level was; @bus->levels is left alone. */
static int ks0108_set_line(struct ks0108_bus *bus, enum ks0108_line line, bool level)
{
	if (bus->sleeps)
		return ks0108_gpiod_set(bus->lines[line], level);

	return ks0108_gpiod_set_fast(bus->lines[line], level);
}

/* An expander takes these in one transfer. Other controllers may take them in any order. */
static int ks0108_set_array(struct ks0108_bus *bus, unsigned long mask, unsigned long levels)
{
	struct gpio_desc *descs[KS0108_LINES];
	unsigned int line, count = 0;
	unsigned long values = 0;

	for_each_set_bit(line, &mask, KS0108_LINES) {
		values |= (levels >> line & 1) << count;
		descs[count++] = bus->lines[line];
	}

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/*
 * Set the lines in @mask to @levels, writing only those that change. E may be
 * among them to rise. Where it saves no transfer, gpiolib's array call costs
 * more than a call for each line.
 */
static __always_inline int ks0108_set_lines(struct ks0108_bus *bus, unsigned long mask,
					    unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask;

	bus->levels ^= changed & ~BIT(KS0108_LINE_E);
	if (bus->sleeps && hweight_long(changed) > 1)
		return ks0108_set_array(bus, changed, levels);

	for (; changed; changed &= changed - 1) {
		unsigned int line = __ffs(changed);
		int ret = ks0108_set_line(bus, line, levels >> line & 1);

		if (ret)
			return ret;
	}

	return 0;
}

/* Make outputs of the lines in @mask, whatever state they were in. */
static int ks0108_drive_lines(struct ks0108_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned int line;
	int ret;

	bus->levels = (bus->levels & ~mask) | (levels & mask);
	for_each_set_bit(line, &mask, KS0108_LINES) {
		if (!bus->lines[line])
			continue;
		ret = gpiod_direction_output(bus->lines[line], !!(levels & BIT(line)));
		if (ret)
			return ret;
	}

	return 0;
}

static void ks0108_mark_busy(struct ks0108_bus *bus, unsigned long chips)
{
	unsigned int chip;

	for_each_set_bit(chip, &chips, KS0108_MAX_CHIPS)
		bus->ready_at[chip] = bus->fell_at + bus->busy_ns;
}

/*
 * Drive every line, from any state. A failed write may have left E high: its
 * fall is then a strobe like any other, and has to come before the other lines
 * move. R/W is low before the data lines are driven.
 */
static int ks0108_take_bus(struct ks0108_bus *bus, unsigned long levels)
{
	unsigned long first = BIT(KS0108_LINE_E) | BIT(KS0108_LINE_RW);
	int ret;

	fsleep(DIV_ROUND_UP(bus->busy_ns, NSEC_PER_USEC));
	ret = ks0108_drive_lines(bus, BIT(KS0108_LINE_E), 0);
	if (ret)
		return ret;

	bus->fell_at = ks0108_arrived(bus);
	ks0108_mark_busy(bus, GENMASK(bus->chips - 1, 0));
	ks0108_spin_until(bus->fell_at + KS0108_E_PHASE_NS);

	ret = ks0108_drive_lines(bus, BIT(KS0108_LINE_RW), 0);
	if (ret)
		return ret;

	ret = ks0108_drive_lines(bus, GENMASK(KS0108_LINES - 1, 0) & ~first, levels);
	if (ret)
		return ret;

	bus->reading = false;
	ks0108_spin_until(ks0108_arrived(bus) + KS0108_SETUP_NS);

	return 0;
}

/**
 * ks0108_bus_park() - make every line physically low, as an unpowered panel needs
 * @bus: the bus; E and R/W must be active high
 *
 * Return: 0, or the GPIO controller's error.
 */
int ks0108_bus_park(struct ks0108_bus *bus)
{
	unsigned long levels = 0;
	unsigned int line;

	for (line = 0; line < KS0108_LINES; line++)
		if (bus->lines[line] && gpiod_is_active_low(bus->lines[line]))
			levels |= BIT(line);

	return ks0108_take_bus(bus, levels);
}

/**
 * ks0108_bus_start() - make every line inactive, after power-up or an error
 * @bus: the bus
 *
 * Return: 0, or the GPIO controller's error.
 */
int ks0108_bus_start(struct ks0108_bus *bus)
{
	return ks0108_take_bus(bus, 0);
}

/**
 * ks0108_bus_reset() - pulse the reset line, if there is one
 * @bus: the bus
 *
 * Return: 0, or the GPIO controller's error.
 */
int ks0108_bus_reset(struct ks0108_bus *bus)
{
	int ret;

	if (!bus->lines[KS0108_LINE_RESET])
		return 0;

	ret = ks0108_set_line(bus, KS0108_LINE_RESET, true);
	if (ret)
		return ret;

	ks0108_arrived(bus);
	fsleep(KS0108_RESET_PULSE_US);
	ret = ks0108_set_line(bus, KS0108_LINE_RESET, false);
	ks0108_arrived(bus);

	return ret;
}

/**
 * ks0108_bus_can_broadcast() - tell whether each chip has a select line of its own
 * @bus: the bus
 *
 * Return: false for a decoded table, where two codes together mean something else.
 */
bool ks0108_bus_can_broadcast(const struct ks0108_bus *bus)
{
	unsigned int chip;

	for (chip = 0; chip < bus->chips; chip++)
		if (hweight32(bus->codes[chip]) != 1)
			return false;

	return true;
}

/**
 * ks0108_bus_prefers_runs() - tell whether the chips are better served one after the other
 * @bus: the bus
 *
 * Taking the chips in turn hides their busy time, but on an expander each change
 * of the selects is a third transfer for the strobe.
 *
 * Return: true if such a strobe takes longer than a chip is busy.
 */
bool ks0108_bus_prefers_runs(const struct ks0108_bus *bus)
{
	return bus->turn_ns > bus->busy_ns;
}

/*
 * The first half of a strobe, once the last one's hold time is over.
 *
 * D/I, R/W and the selects must not move with either edge of E. The data need
 * only be there before it falls, so on an expander they may share the rise's
 * transfer. An instruction never does: a failed transfer could leave half of it.
 */
static int ks0108_raise_enable(struct ks0108_bus *bus, unsigned long mask, unsigned long levels,
			       u64 not_before)
{
	unsigned long early = mask;
	int ret;

	if (bus->sleeps && levels & KS0108_DATA)
		early &= ~KS0108_DATA_MASK;

	not_before = max(not_before, bus->fell_at + KS0108_E_PHASE_NS);
	if ((bus->levels ^ levels) & early) {
		ret = ks0108_set_lines(bus, mask, levels);
		if (ret)
			return ret;
		not_before = max(not_before, ks0108_arrived(bus) + KS0108_SETUP_NS);
	}

	ks0108_spin_until(not_before);

	return ks0108_set_lines(bus, mask | BIT(KS0108_LINE_E), levels | BIT(KS0108_LINE_E));
}

/* Keep E high for long enough, and until @not_before. */
static void ks0108_hold_enable(struct ks0108_bus *bus, u64 not_before)
{
	u64 earliest = ks0108_arrived(bus) + KS0108_E_PHASE_NS;

	/* Here it costs nothing: even a slow host has to wait. */
	if (!bus->atomic)
		cond_resched();

	ks0108_spin_until(max(not_before, earliest));
}

static int ks0108_lower_enable(struct ks0108_bus *bus)
{
	int ret = ks0108_set_line(bus, KS0108_LINE_E, false);

	bus->fell_at = ks0108_arrived(bus);
	bus->strobes++;

	return ret;
}

/*
 * Two of a strobe's three transfers have taken @ns. They may have been
 * preempted, so the estimate falls at once but at most doubles.
 */
static void ks0108_note_turn(struct ks0108_bus *bus, u64 ns)
{
	bus->turn_ns = min(ns + ns / 2, 2 * bus->turn_ns + NSEC_PER_USEC);
}

/**
 * ks0108_bus_seize() - take the bus from a writer that was stopped, and never sleep again
 * @bus: a started bus whose lines do not sleep
 *
 * For a panic. The writer may have stopped between any two edges, or between an
 * edge and its time stamp, so no level or deadline is trusted.
 *
 * Return: 0, the GPIO controller's error, or -EBUSY in a read: turning a line takes locks.
 */
int ks0108_bus_seize(struct ks0108_bus *bus)
{
	unsigned long mask = KS0108_DATA | KS0108_DATA_MASK;
	unsigned int line;
	int ret;

	if (bus->reading)
		return -EBUSY;

	bus->atomic = true;
	ks0108_spin_until(ks0108_arrived(bus) + bus->busy_ns);
	ret = ks0108_lower_enable(bus);
	if (ret)
		return ret;

	ks0108_mark_busy(bus, GENMASK(bus->chips - 1, 0));
	ks0108_spin_until(bus->fell_at + KS0108_HOLD_NS);

	for (line = KS0108_LINE_CS0; line < KS0108_LINE_RESET; line++)
		if (bus->lines[line])
			mask |= BIT(line);
	bus->levels |= mask;
	ret = ks0108_set_lines(bus, mask, 0);
	ks0108_spin_until(ks0108_arrived(bus) + KS0108_SETUP_NS);

	return ret;
}

/**
 * ks0108_bus_write() - send one word
 * @bus: the bus
 * @chips: mask of the chips that take it; several only if the bus can broadcast
 * @word: an instruction, or KS0108_DATA and a byte
 *
 * The chips latch on the falling edge, so only that edge waits for them.
 *
 * Return: 0, or the GPIO controller's error; ks0108_bus_start() recovers from it.
 */
int ks0108_bus_write(struct ks0108_bus *bus, unsigned long chips, u16 word)
{
	unsigned long levels = word;
	unsigned int chip;
	u64 ready_at = 0, began = 0;
	int ret;

	if (bus->reading) {
		ret = ks0108_bus_end_read(bus);
		if (ret)
			return ret;
	}

	for_each_set_bit(chip, &chips, KS0108_MAX_CHIPS) {
		levels |= bus->codes[chip] << KS0108_LINE_CS0;
		ready_at = max(ready_at, bus->ready_at[chip]);
	}

	ks0108_rest_until(bus, ready_at);
	if (bus->sleeps && (bus->levels ^ levels) & KS0108_ADDRESS_MASK)
		began = ktime_get_ns();
	ret = ks0108_raise_enable(bus, KS0108_ADDRESS_MASK | KS0108_DATA_MASK, levels, 0);
	if (ret)
		return ret;
	if (began)
		ks0108_note_turn(bus, ktime_get_ns() - began);

	ks0108_hold_enable(bus, ready_at);
	ret = ks0108_lower_enable(bus);
	ks0108_mark_busy(bus, chips);

	return ret;
}

/**
 * ks0108_bus_write_all() - send one word to every chip
 * @bus: the bus
 * @word: as for ks0108_bus_write()
 *
 * Return: as for ks0108_bus_write().
 */
int ks0108_bus_write_all(struct ks0108_bus *bus, u16 word)
{
	unsigned int chip;
	int ret = 0;

	if (ks0108_bus_can_broadcast(bus))
		return ks0108_bus_write(bus, GENMASK(bus->chips - 1, 0), word);

	for (chip = 0; !ret && chip < bus->chips; chip++)
		ret = ks0108_bus_write(bus, BIT(chip), word);

	return ret;
}

static int ks0108_begin_read(struct ks0108_bus *bus)
{
	unsigned int line;
	int ret = 0;

	/* The one gate in front of R/W: a read puts 5 V on the data lines. */
	if (!bus->readable)
		return -EPERM;
	if (bus->reading)
		return 0;

	bus->reading = true;
	ks0108_spin_until(bus->fell_at + KS0108_HOLD_NS);
	for (line = 0; !ret && line < KS0108_DATA_LINES; line++)
		ret = gpiod_direction_input(bus->lines[line]);

	return ret;
}

/**
 * ks0108_bus_read() - read a chip's status or its output register
 * @bus: the bus; stays turned towards the host until ks0108_bus_end_read() or a write
 * @chip: the chip's number
 * @data: read data, which waits for the chip, rather than the status, which does not
 *
 * Return: the byte, -EPERM if reading is not safe, or the GPIO controller's error.
 */
int ks0108_bus_read(struct ks0108_bus *bus, unsigned int chip, bool data)
{
	unsigned long levels = bus->codes[chip] << KS0108_LINE_CS0 | BIT(KS0108_LINE_RW);
	u64 ready_at = data ? bus->ready_at[chip] : 0;
	unsigned long byte = 0;
	int ret, err;

	ret = ks0108_begin_read(bus);
	if (ret)
		return ret;

	ks0108_rest_until(bus, ready_at);
	ret = ks0108_raise_enable(bus, KS0108_ADDRESS_MASK | BIT(KS0108_LINE_RW),
				  data ? levels | KS0108_DATA : levels, ready_at);
	if (ret)
		return ret;

	/* The data is valid 320 ns after E rose. */
	ks0108_hold_enable(bus, 0);
	err = gpiod_get_array_value_cansleep(KS0108_DATA_LINES, bus->lines, NULL, &byte);
	ret = ks0108_lower_enable(bus);
	if (data)
		ks0108_mark_busy(bus, BIT(chip));
	if (err)
		return err;
	if (ret)
		return ret;

	return byte & KS0108_DATA_MASK;
}

/**
 * ks0108_bus_end_read() - lower R/W and drive the data lines again
 * @bus: the bus
 *
 * Return: 0, or the GPIO controller's error.
 */
int ks0108_bus_end_read(struct ks0108_bus *bus)
{
	int ret;

	if (!bus->reading)
		return 0;

	/* The chip goes on driving for a while after E falls. */
	ks0108_spin_until(bus->fell_at + KS0108_E_PHASE_NS);
	ret = ks0108_set_lines(bus, BIT(KS0108_LINE_RW), 0);
	if (ret)
		return ret;

	ret = ks0108_drive_lines(bus, KS0108_DATA_MASK, bus->levels);
	if (ret)
		return ret;

	bus->reading = false;
	ks0108_spin_until(ks0108_arrived(bus) + KS0108_SETUP_NS);

	return 0;
}
