/* SPDX-License-Identifier: GPL-2.0 */
/* A PCA9555, MCP23017 or MCP23S17, from the bytes on its bus to its 16 pins. */
#ifndef EXPANDER_MODEL_H
#define EXPANDER_MODEL_H

#include "bus-model.h"

#define EXPANDER_REGISTERS	22

struct expander {
	void (*drive)(void *context, unsigned int line, enum drive drive, u64 now);
	bool (*sample)(void *context, unsigned int line, u64 now);
	void *context;
	u8 address_pins;

	const struct expander_chip *chip;
	u8 registers[EXPANDER_REGISTERS];	/* in pairs, port A first */
	u8 pointer;
	unsigned int position;			/* in the message */
	bool addressed, reading;
	u32 seed;
	u64 bad_inputs;		/* times that GPA7 or GPB7 of an MCP23017 was made an input */
};

/* Returns false for an unknown chip. The first four fields are the caller's. */
bool expander_init(struct expander *expander, const char *name);
/* A power-on reset. The rest of a message is lost on it. */
void expander_reset(struct expander *expander, u64 now);
/* Set a register as an earlier user might have, whatever the layout in force. */
void expander_preset(struct expander *expander, unsigned int index, u8 byte, u64 now);

/* A start condition, or /CS falling. */
void expander_begin(struct expander *expander);
/*
 * A byte whose last clock is at @now. A read replaces it. Returns false if the
 * chip takes no part in the message.
 */
bool expander_shift(struct expander *expander, u8 *byte, u64 now);

#endif
