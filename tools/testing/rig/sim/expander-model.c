// SPDX-License-Identifier: GPL-2.0
/* From Microchip's DS20001952E and NXP's PCA9555 sheet. Interrupts and pull-ups do nothing. */

#include "expander-model.h"

/* A message begins with this, the address pins in bits 1-3, and 1 for a read. */
#define OPCODE		0x40

#define MCP_IOCON	0x0a
#define MCP_INTF	0x0e
#define MCP_BANK	0x80
#define MCP_SEQOP	0x20
#define MCP_HAEN	0x08
/* With BANK = 1, port A's registers are at 0x00 and port B's at 0x10. */
#define MCP_BANK_SIZE	11

/* An output is valid within this long of its byte. */
#define T_OUTPUT	500

struct expander_chip {
	const char *name;
	u8 size;
	/* The addresses of port A's registers. A 1 in @inputs makes an input. */
	u8 inputs, polarity, pins, latch;
	u8 latch_at_reset;
	u8 output_only;
	bool mcp, spi;
};

#define MCP	.size = 22, .inputs = 0, .polarity = 2, .pins = 0x12, .latch = 0x14, .mcp = true

static const struct expander_chip chips[] = {
	{ "pca9555", .size = 8, .inputs = 6, .polarity = 4, .pins = 0, .latch = 2,
	  .latch_at_reset = 0xff },
	{ "mcp23017", MCP, .output_only = 0x80 },
	{ "mcp23s17", MCP, .spi = true },
	{ }
};

static void reset_registers(struct expander *expander)
{
	const struct expander_chip *chip = expander->chip;

	memset(expander->registers, 0, sizeof(expander->registers));
	memset(&expander->registers[chip->inputs], 0xff, 2);
	memset(&expander->registers[chip->latch], chip->latch_at_reset, 2);
	expander->pointer = 0;
	expander->addressed = false;
}

bool expander_init(struct expander *expander, const char *name)
{
	for (expander->chip = chips; expander->chip->name; expander->chip++) {
		if (!strcmp(expander->chip->name, name)) {
			reset_registers(expander);
			expander->seed = 0x23017;
			return true;
		}
	}

	return false;
}

void expander_reset(struct expander *expander, u64 now)
{
	unsigned int line;

	reset_registers(expander);
	for (line = 0; line < 16; line++)
		expander->drive(expander->context, line, DRIVE_OPEN, now);
}

static bool configured(const struct expander *expander, u8 bit)
{
	return expander->chip->mcp && expander->registers[MCP_IOCON] & bit;
}

/*
 * The pins of a port move together, at once or as late as the sheet allows.
 * That is the worst case both within a byte and between two.
 */
static void drive_port(struct expander *expander, unsigned int port, u8 moved, u64 now)
{
	u8 inputs = expander->registers[expander->chip->inputs + port];
	u8 latch = expander->registers[expander->chip->latch + port];
	unsigned int bit;

	now += model_random(&expander->seed) % 2 * T_OUTPUT;
	for (bit = 0; moved >> bit; bit++) {
		enum drive drive = latch >> bit & 1 ? DRIVE_HIGH : DRIVE_LOW;

		if (moved >> bit & 1)
			expander->drive(expander->context, 8 * port + bit,
					inputs >> bit & 1 ? DRIVE_OPEN : drive, now);
	}
}

void expander_preset(struct expander *expander, unsigned int index, u8 byte, u64 now)
{
	const struct expander_chip *chip = expander->chip;
	unsigned int port = index % 2, pair = index - port;
	u8 moved = expander->registers[index] ^ byte;

	expander->registers[index] = byte;
	/* One register at two addresses. */
	if (chip->mcp && pair == MCP_IOCON)
		expander->registers[index ^ 1] = byte;
	if (moved && (pair == chip->inputs || pair == chip->latch))
		drive_port(expander, port, moved, now);
}

/* The register at the pointer, or -1 if there is none. */
static int pointed_at(const struct expander *expander)
{
	unsigned int address = expander->pointer;

	if (!configured(expander, MCP_BANK))
		return address < expander->chip->size ? (int)address : -1;

	return address < 0x20 && address % 16 < MCP_BANK_SIZE ?
	       (int)(address % 16 * 2 + address / 16) : -1;
}

/* An MCP goes on to the next register unless told not to. Otherwise a pair alternates. */
static void advance(struct expander *expander)
{
	bool sequential = expander->chip->mcp && !configured(expander, MCP_SEQOP);
	bool banked = configured(expander, MCP_BANK);

	if (!sequential)
		expander->pointer ^= !banked;
	else if (!banked)
		expander->pointer = (expander->pointer + 1) % expander->chip->size;
	else if (++expander->pointer % 16 == MCP_BANK_SIZE)
		expander->pointer = ~expander->pointer & 0x10;
}

static void store(struct expander *expander, unsigned int index, u8 byte, u64 now)
{
	const struct expander_chip *chip = expander->chip;
	unsigned int port = index % 2, pair = index - port;

	if (pair == chip->inputs && byte & ~expander->registers[index] & chip->output_only)
		expander->bad_inputs++;

	/* INTF and INTCAP cannot be written. */
	if (chip->mcp && pair == chip->pins)
		expander_preset(expander, chip->latch + port, byte, now);
	else if (pair < MCP_INTF || pair == chip->latch)
		expander_preset(expander, index, byte, now);
}

static u8 fetch(struct expander *expander, unsigned int index, u64 now)
{
	const struct expander_chip *chip = expander->chip;
	unsigned int port = index % 2, bit;
	u8 byte;

	if (index - port != chip->pins)
		return expander->registers[index];

	byte = expander->registers[chip->polarity + port];
	for (bit = 0; bit < 8; bit++)
		byte ^= expander->sample(expander->context, 8 * port + bit, now) << bit;

	return byte;
}

/* Until HAEN is set an MCP23S17 is at 000 or, by erratum DS80311A, at 1xx if A2 is high. */
static bool answers_to(const struct expander *expander, u8 opcode)
{
	unsigned int address = opcode >> 1 & 7;

	if ((opcode & 0xf0) != OPCODE)
		return false;
	if (!expander->chip->spi || configured(expander, MCP_HAEN))
		return address == expander->address_pins;

	return expander->address_pins & 4 ? address >= 4 : !address;
}

void expander_begin(struct expander *expander)
{
	expander->position = 0;
}

bool expander_shift(struct expander *expander, u8 *byte, u64 now)
{
	unsigned int position = expander->position++;
	int index = pointed_at(expander);

	if (!position) {
		expander->addressed = answers_to(expander, *byte);
		expander->reading = *byte & 1;
	}
	if (!position || !expander->addressed)
		return expander->addressed;

	/* A read on I2C goes on from where an earlier message left the pointer. */
	if (position == 1 && (expander->chip->spi || !expander->reading)) {
		expander->pointer = *byte;
		return true;
	}

	if (expander->reading)
		*byte = index < 0 ? 0 : fetch(expander, index, now);
	else if (index >= 0)
		store(expander, index, *byte, now);
	advance(expander);

	return true;
}
