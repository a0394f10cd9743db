/* SPDX-License-Identifier: GPL-2.0 */
/* A clock and GPIO lines for the driver's bus code, wired to the model. */
#ifndef FAKE_PI_H
#define FAKE_PI_H

#include "bus.h"
#include "ks0108-model.h"

struct fake_pi {
	struct lcd lcd;
	u64 now;
	u32 tick_ns;		/* the clock's step */
	u32 cost_ns;		/* the most that a GPIO call takes; each is random */
	bool posted;		/* writes wait for a read, then arrive at once */
	bool preempts;		/* now and then, time leaps */
	unsigned int fail_in;	/* the write that fails, counting from 1; or 0 */
	u64 gpio_writes, sleeps;
};

extern struct fake_pi pi;

/* A seeded random host and wiring for @chips chips, with the panel out of reset. */
void fake_pi_random(struct ks0108_bus *bus, unsigned int chips, bool decoded, u32 busy_ns);

#endif
