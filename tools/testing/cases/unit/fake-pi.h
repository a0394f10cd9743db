/* SPDX-License-Identifier: GPL-2.0 */
/* A clock and GPIO lines for the driver's bus code, wired to the model. */
#ifndef FAKE_PI_H
#define FAKE_PI_H

#include "gpio.h"
#include "ks0108-model.h"

struct fake_pi {
	struct lcd lcd;
	u64 now;
	u32 tick_ns;		/* the clock's step */
	u32 clock_ns;		/* what reading it takes, beyond a few ns */
	u32 cost_ns;		/* the most that a GPIO call takes; each is random */
	bool posted;		/* writes wait for a read, then arrive at once */
	bool preempts;		/* now and then, time leaps */
	u32 transfer_ns;	/* the least that a call takes, if the lines sleep; or 0 */
	bool at_once;		/* an array's lines move together, not one by one in any order */
	bool panicked;		/* a call that may sleep ends the program */
	unsigned int fail_in;	/* the write that fails, counting from 1; or 0 */
	u64 gpio_writes, transfers, clock_reads, sleeps;
};

extern struct fake_pi pi;

/* A seeded random host and wiring for @chips chips, with the panel out of reset. */
void fake_pi_random(struct ks0108_gpio *gpio, unsigned int chips, bool decoded, u32 busy_ns);
/* Move the lines of that host behind an expander. */
void fake_pi_expander(struct ks0108_gpio *gpio, u32 transfer_ns, bool at_once);

#endif
