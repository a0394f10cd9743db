// SPDX-License-Identifier: GPL-2.0

#include "bus-model.h"
#include "vcd.h"

#define T_CYCLE		1000
#define T_HIGH		450
#define T_LOW		450
#define T_ADDRESS_SETUP	140
#define T_ADDRESS_HOLD	10
#define T_DATA_SETUP	200
#define T_DATA_HOLD	10
#define T_READ_DELAY	320
/* The sheets give only a minimum of 20 ns for how long a chip goes on driving. */
#define T_READ_RELEASE	100

/* The pins that feed the chips' inputs. */
#define PINS_LOGIC	(PIN_BIT(PIN_VDD) - 1)

const char * const bus_rule_names[RULE_COUNT] = {
	[RULE_E_CYCLE] = "e_cycle",
	[RULE_E_HIGH] = "e_high",
	[RULE_E_LOW] = "e_low",
	[RULE_ADDRESS_SETUP] = "address_setup",
	[RULE_ADDRESS_HOLD] = "address_hold",
	[RULE_DATA_SETUP] = "data_setup",
	[RULE_DATA_HOLD] = "data_hold",
	[RULE_READ_EARLY] = "read_early",
	[RULE_CONTENTION] = "contention",
	[RULE_FLOATING] = "floating",
	[RULE_RW_HIGH] = "rw_high",
	[RULE_UNPOWERED] = "unpowered",
	[RULE_BUSY] = "busy",
	[RULE_RESETTING] = "resetting",
	[RULE_INSTRUCTION] = "instruction",
};

const char * const bus_pin_names[PIN_COUNT] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"E", "RS", "RW", "CS0", "CS1", "CS2", "CS3", "RST", "VDD", "LED",
};

static void require_gap(struct bus_model *bus, u64 since, u64 now, u32 ns, enum rule rule)
{
	if (since && now - since < ns)
		bus_break(bus, rule);
}

static void enable_rose(struct bus_model *bus, u64 now)
{
	u32 address = bus->wired & ~PINS_DATA & ~PIN_BIT(PIN_RST);

	require_gap(bus, bus->rose, now, T_CYCLE, RULE_E_CYCLE);
	require_gap(bus, bus->fell, now, T_LOW, RULE_E_LOW);
	require_gap(bus, bus->address_moved, now, T_ADDRESS_SETUP, RULE_ADDRESS_SETUP);
	if (address & ~bus->driven)
		bus_break(bus, RULE_FLOATING);
	bus->rose = now;
}

static void enable_fell(struct bus_model *bus, u64 now)
{
	require_gap(bus, bus->fell, now, T_CYCLE, RULE_E_CYCLE);
	require_gap(bus, bus->rose, now, T_HIGH, RULE_E_HIGH);
	if (!bus_reading(bus)) {
		require_gap(bus, bus->data_moved, now, T_DATA_SETUP, RULE_DATA_SETUP);
		if (bus->wired & PINS_DATA & ~bus->driven)
			bus_break(bus, RULE_FLOATING);
	}
	if (bus->answering)
		bus->answered = now;
	bus->answering = false;
	bus->fell = now;

	if (!bus->counts.strobes++)
		bus->counts.first_strobe_ns = now;
	bus->counts.last_strobe_ns = now;
}

static void data_moved(struct bus_model *bus, enum drive drive, u64 now)
{
	require_gap(bus, bus->fell, now, T_DATA_HOLD, RULE_DATA_HOLD);
	if (drive != DRIVE_OPEN && bus->answering)
		bus_break(bus, RULE_CONTENTION);
	if (drive != DRIVE_OPEN)
		require_gap(bus, bus->answered, now, T_READ_RELEASE, RULE_CONTENTION);
	bus->data_moved = now;
}

static void address_moved(struct bus_model *bus, u64 now)
{
	if (bus_high(bus, PIN_E))
		bus_break(bus, RULE_ADDRESS_HOLD);
	else
		require_gap(bus, bus->fell, now, T_ADDRESS_HOLD, RULE_ADDRESS_HOLD);
	bus->address_moved = now;
}

static void check_voltages(struct bus_model *bus, unsigned int pin, enum drive drive, u64 now)
{
	if (pin == PIN_RW && drive == DRIVE_HIGH && !bus->tolerant)
		bus_break(bus, RULE_RW_HIGH);

	if (!bus->switched || pin == PIN_LED)
		return;

	if (pin == PIN_VDD) {
		if (bus->levels & bus->driven & PINS_LOGIC)
			bus_break(bus, RULE_UNPOWERED);
		bus->powered = now;
	} else if (drive == DRIVE_HIGH) {
		if (!bus_powered(bus) || now - bus->powered < bus->ramp_ns)
			bus_break(bus, RULE_UNPOWERED);
	}
}

enum edge bus_set(struct bus_model *bus, unsigned int pin, enum drive drive, u64 now)
{
	u32 bit = PIN_BIT(pin), levels = bus->levels & ~bit, driven = bus->driven | bit;
	bool level_changed;

	if (drive == DRIVE_OPEN) {
		driven &= ~bit;
		if (pin == PIN_RST || (pin != PIN_E && pin < PIN_RST && bus_high(bus, pin)))
			levels |= bit;
	} else if (drive == DRIVE_HIGH) {
		levels |= bit;
	}

	if (levels == bus->levels && driven == bus->driven)
		return EDGE_NONE;

	level_changed = levels != bus->levels;
	bus->levels = levels;
	bus->driven = driven;
	vcd_change(bus->vcd, pin, drive, now);
	check_voltages(bus, pin, drive, now);

	if (pin < PIN_E) {
		data_moved(bus, drive, now);
	} else if (pin == PIN_E && level_changed && drive == DRIVE_HIGH) {
		enable_rose(bus, now);
		return EDGE_RISE;
	} else if (pin == PIN_E && level_changed) {
		enable_fell(bus, now);
		return EDGE_FALL;
	} else if (pin > PIN_E && pin < PIN_RST && bus->wired & bit) {
		address_moved(bus, now);
	}

	return EDGE_NONE;
}

void bus_answer(struct bus_model *bus, unsigned int chips)
{
	bus->answering = chips;
	if (chips > 1 || (chips && bus->driven & bus->wired & PINS_DATA))
		bus_break(bus, RULE_CONTENTION);
}

bool bus_sample(struct bus_model *bus, unsigned int pin, u8 byte, u64 now)
{
	bool level = pin < PIN_E && byte >> pin & 1;

	if (pin >= PIN_E || !bus->answering || bus->driven & PIN_BIT(pin))
		return bus_high(bus, pin);

	if (now - bus->rose < T_READ_DELAY) {
		bus_break(bus, RULE_READ_EARLY);
		return !level;
	}
	vcd_change(bus->vcd, pin, level ? DRIVE_HIGH : DRIVE_LOW, now);

	return level;
}

u64 bus_broken(const struct bus_model *bus)
{
	u64 total = 0;
	int rule;

	for (rule = 0; rule < RULE_COUNT; rule++)
		total += bus->counts.broken[rule];

	return total;
}
