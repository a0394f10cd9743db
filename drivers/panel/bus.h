/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_BUS_H
#define KS0108FB_BUS_H

#include <linux/types.h>

#include "chip.h"

struct device;
struct gpio_desc;

#define KS0108_DATA_LINES	8
#define KS0108_MAX_SELECTS	4

/* The first nine are in the order of a bus word's bits. */
enum ks0108_line {
	KS0108_LINE_DB0,
	KS0108_LINE_RS = KS0108_DATA_LINES,
	KS0108_LINE_RW,
	KS0108_LINE_CS0,
	KS0108_LINE_RESET = KS0108_LINE_CS0 + KS0108_MAX_SELECTS,
	KS0108_LINE_E,
	KS0108_LINES
};

/**
 * struct ks0108_bus - the lines to a panel, and their timing
 * @lines: by enum ks0108_line; NULL where not wired
 * @chips: number of chips
 * @codes: for each chip, the logical levels of the select lines
 * @readable: the host's data lines survive a read
 * @posted: a write to a line may linger until the controller is read. E never sleeps then.
 * @sleeps: some line is behind a bus, where each call is a transfer
 * @busy_ns: the least time between two writes to a chip
 * @tick_ns: the clock's step, by which a time stamp may be early
 * @atomic: the kernel has panicked, so no wait may sleep
 * @levels: the logical level of each line but E and reset
 * @reading: the data lines may be inputs
 * @fell_at: a time by which E was low again
 * @ready_at: for each chip, a time by which it is no longer busy
 * @turn_ns: if @sleeps, about how long a strobe takes that moves the selects; otherwise 0
 * @strobes: pulses of E so far
 */
struct ks0108_bus {
	struct gpio_desc *lines[KS0108_LINES];
	unsigned int chips;
	u32 codes[KS0108_MAX_CHIPS];
	bool readable;
	bool posted;
	bool sleeps;
	u32 busy_ns;
	u32 tick_ns;

	bool atomic;
	unsigned long levels;
	bool reading;
	u64 fell_at;
	u64 ready_at[KS0108_MAX_CHIPS];
	u64 turn_ns;
	u64 strobes;
};

/* lines.c */
int ks0108_lines_get(struct device *dev, struct ks0108_bus *bus);

/* bus.c */
u32 ks0108_clock_tick_ns(void);
bool ks0108_bus_can_broadcast(const struct ks0108_bus *bus);
bool ks0108_bus_prefers_runs(const struct ks0108_bus *bus);
int ks0108_bus_park(struct ks0108_bus *bus);
int ks0108_bus_start(struct ks0108_bus *bus);
int ks0108_bus_seize(struct ks0108_bus *bus);
int ks0108_bus_reset(struct ks0108_bus *bus);
int ks0108_bus_write(struct ks0108_bus *bus, unsigned long chips, u16 word);
int ks0108_bus_write_all(struct ks0108_bus *bus, u16 word);
int ks0108_bus_read(struct ks0108_bus *bus, unsigned int chip, bool data);
int ks0108_bus_end_read(struct ks0108_bus *bus);

#endif
