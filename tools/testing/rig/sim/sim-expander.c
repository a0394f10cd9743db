// SPDX-License-Identifier: GPL-2.0
/*
 * The registers of a PCA9555 and of an MCP23017 or MCP23S17. Each is a pair, for
 * the two ports. The eight pins of a port move at one instant, when its byte is
 * complete. Interrupts, pull-ups and the MCP's other register layout are not
 * modelled.
 */

#include <linux/bug.h>

#include "sim.h"

#define MCP_IOCON	0x0a
#define MCP_BANK	BIT(7)
#define MCP_SEQOP	BIT(5)
#define MCP_HAEN	BIT(3)

struct sim_chip {
	const char *name;
	u8 size;
	/* The addresses of port A's registers. A 1 in @inputs makes an input. */
	u8 inputs, polarity, pins, latch;
	u8 latch_at_reset;
	bool mcp;
};

static const struct sim_chip sim_chips[] = {
	{ "pca9555", .size = 8, .inputs = 6, .polarity = 4, .pins = 0, .latch = 2,
	  .latch_at_reset = 0xff },
	{ "mcp23017", .size = 22, .inputs = 0, .polarity = 2, .pins = 0x12, .latch = 0x14,
	  .mcp = true },
	{ "mcp23s17", .size = 22, .inputs = 0, .polarity = 2, .pins = 0x12, .latch = 0x14,
	  .mcp = true },
};

int sim_expander_init(struct sim_expander *expander, struct sim *sim, const char *name)
{
	const struct sim_chip *chip;

	for (chip = sim_chips; chip < sim_chips + ARRAY_SIZE(sim_chips); chip++) {
		if (strcmp(chip->name, name))
			continue;

		*expander = (struct sim_expander){ .sim = sim, .chip = chip };
		memset(&expander->registers[chip->inputs], 0xff, 2);
		memset(&expander->registers[chip->latch], chip->latch_at_reset, 2);
		return 0;
	}

	return -ENODEV;
}

void sim_expander_point(struct sim_expander *expander, u8 address)
{
	expander->pointer = address % expander->chip->size;
}

/* An MCP goes on to the next register unless told not to. Otherwise the ports alternate. */
static void sim_expander_advance(struct sim_expander *expander)
{
	if (expander->chip->mcp && !(expander->registers[MCP_IOCON] & MCP_SEQOP))
		sim_expander_point(expander, expander->pointer + 1);
	else
		expander->pointer ^= 1;
}

static void sim_expander_drive(struct sim_expander *expander, unsigned int port, u64 now)
{
	u8 inputs = expander->registers[expander->chip->inputs + port];
	u8 latch = expander->registers[expander->chip->latch + port];
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		enum drive drive = latch & BIT(bit) ? DRIVE_HIGH : DRIVE_LOW;

		if (inputs & BIT(bit))
			drive = DRIVE_OPEN;
		sim_drive(expander->sim, 8 * port + bit, drive, now);
	}
}

void sim_expander_store(struct sim_expander *expander, u8 byte, u64 now)
{
	const struct sim_chip *chip = expander->chip;
	unsigned int port = expander->pointer % 2, pair = expander->pointer - port;

	if (chip->mcp && pair == MCP_IOCON) {
		/* One register at two addresses. */
		WARN_ON_ONCE(byte & MCP_BANK);
		memset(&expander->registers[MCP_IOCON], byte, 2);
	} else if (chip->mcp && pair == chip->pins) {
		expander->registers[chip->latch + port] = byte;
	} else {
		expander->registers[expander->pointer] = byte;
	}
	sim_expander_drive(expander, port, now);
	sim_expander_advance(expander);
}

u8 sim_expander_fetch(struct sim_expander *expander)
{
	const struct sim_chip *chip = expander->chip;
	unsigned int port = expander->pointer % 2, bit;
	u8 byte = expander->registers[expander->pointer];

	if (expander->pointer - port == chip->pins) {
		byte = expander->registers[chip->polarity + port];
		for (bit = 0; bit < 8; bit++)
			byte ^= sim_sample(expander->sim, 8 * port + bit) << bit;
	}
	sim_expander_advance(expander);

	return byte;
}

/* On SPI an MCP answers to any address until it is told to look at its address pins. */
bool sim_expander_heeds_address(const struct sim_expander *expander)
{
	return expander->registers[MCP_IOCON] & MCP_HAEN;
}
