// SPDX-License-Identifier: GPL-2.0
/* What is the same on every kind of wiring. */

#include <linux/bitops.h>
#include <linux/errno.h>

#include "bus.h"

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
 * Return: true if moving the selects costs more than the busy time that it would hide.
 */
bool ks0108_bus_prefers_runs(const struct ks0108_bus *bus)
{
	return bus->ops->prefers_runs && bus->ops->prefers_runs(bus);
}

/**
 * ks0108_bus_write() - send one word
 * @bus: the bus
 * @chips: mask of the chips that take it; several only if the bus can broadcast
 * @word: an instruction, or KS0108_DATA and a byte
 *
 * Return: 0 or the bus's error.
 */
int ks0108_bus_write(struct ks0108_bus *bus, unsigned long chips, u16 word)
{
	struct ks0108_strobe strobe = { .word = word, .chips = chips };

	return bus->ops->send(bus, &strobe, 1);
}

/**
 * ks0108_bus_write_all() - send one word to every chip
 * @bus: the bus
 * @word: as for ks0108_bus_write()
 *
 * Return: 0 or the bus's error.
 */
int ks0108_bus_write_all(struct ks0108_bus *bus, u16 word)
{
	struct ks0108_strobe strobes[KS0108_MAX_CHIPS];
	unsigned int chip;

	if (ks0108_bus_can_broadcast(bus))
		return ks0108_bus_write(bus, GENMASK(bus->chips - 1, 0), word);

	for (chip = 0; chip < KS0108_MAX_CHIPS; chip++)
		strobes[chip] = (struct ks0108_strobe){ .word = word, .chips = BIT(chip) };

	return bus->ops->send(bus, strobes, bus->chips);
}

/**
 * ks0108_bus_read() - read a chip's status or its output register
 * @bus: the bus; stays turned towards the host until its end_read() or a write
 * @chip: the chip's number
 * @data: read data, which waits for the chip, rather than the status, which does not
 *
 * Return: the byte, -EPERM if reading is not safe, or the bus's error.
 */
int ks0108_bus_read(struct ks0108_bus *bus, unsigned int chip, bool data)
{
	/* The one gate in front of R/W: a read puts 5 V on the data lines. */
	if (!bus->readable)
		return -EPERM;

	return bus->ops->read(bus, chip, data);
}
