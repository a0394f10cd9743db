/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The pins of an LCD module and the rules of its 6800-style bus, from the data
 * sheets. The models share no code and no constant with the driver.
 */
#ifndef BUS_MODEL_H
#define BUS_MODEL_H

#include "model-env.h"

enum pin {
	PIN_DB0,
	PIN_E = 8,
	PIN_RS,
	PIN_RW,
	PIN_CS0,
	PIN_RST = PIN_CS0 + 4,
	PIN_VDD,
	PIN_LED,
	PIN_COUNT
};

#define PIN_BIT(pin)	(1U << (pin))
#define PINS_DATA	0xffU

/* What the host does to a pin. An open E is low, an open RST high, the others keep their level. */
enum drive { DRIVE_LOW, DRIVE_HIGH, DRIVE_OPEN };

enum rule {
	RULE_E_CYCLE,
	RULE_E_HIGH,
	RULE_E_LOW,
	RULE_ADDRESS_SETUP,
	RULE_ADDRESS_HOLD,
	RULE_DATA_SETUP,
	RULE_DATA_HOLD,
	RULE_READ_EARLY,
	RULE_CONTENTION,
	RULE_FLOATING,
	RULE_RW_HIGH,
	RULE_UNPOWERED,
	RULE_BUSY,
	RULE_RESETTING,
	RULE_INSTRUCTION,
	RULE_COUNT
};

extern const char * const bus_rule_names[RULE_COUNT];
extern const char * const bus_pin_names[PIN_COUNT];

enum edge { EDGE_NONE, EDGE_RISE, EDGE_FALL };

struct vcd;

struct bus_counts {
	u64 strobes;
	u64 first_strobe_ns;
	u64 last_strobe_ns;
	u64 broken[RULE_COUNT];
};

/* Times are in nanoseconds and never 0, which stands for "not yet". */
struct bus_model {
	u32 wired;		/* pins that must be driven at a strobe; R/W is grounded if not */
	bool tolerant;		/* the host survives 5 V, so R/W may be high */
	bool switched;		/* PIN_VDD is the supply; otherwise it is always on */
	u32 ramp_ns;		/* from PIN_VDD high to a stable supply */
	struct vcd *vcd;	/* optional */

	u32 levels;
	u32 driven;
	bool answering;		/* a chip drives the data lines */
	u64 rose, fell, address_moved, data_moved, answered, powered;

	struct bus_counts counts;
};

static inline bool bus_high(const struct bus_model *bus, unsigned int pin)
{
	return bus->levels & PIN_BIT(pin);
}

static inline bool bus_reading(const struct bus_model *bus)
{
	return bus->levels & bus->wired & PIN_BIT(PIN_RW);
}

static inline bool bus_powered(const struct bus_model *bus)
{
	return !bus->switched || bus_high(bus, PIN_VDD);
}

static inline void bus_break(struct bus_model *bus, enum rule rule)
{
	bus->counts.broken[rule]++;
}

/* Apply and check a change. The chip model acts on the edge of E that is returned. */
enum edge bus_set(struct bus_model *bus, unsigned int pin, enum drive drive, u64 now);
/* On a rising edge: @chips chips drive the data lines until E falls. */
void bus_answer(struct bus_model *bus, unsigned int chips);
/* The level that the host sees on @pin, if an answering chip offers @byte. */
bool bus_sample(struct bus_model *bus, unsigned int pin, u8 byte, u64 now);
u64 bus_broken(const struct bus_model *bus);

#endif
