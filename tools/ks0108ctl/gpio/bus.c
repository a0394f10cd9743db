// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <time.h>

#include "base/util.h"
#include "gpio/bus.h"

/* The data sheets ask for 140 ns of set-up, 450 ns at each level of E and a cycle of 1000. */
#define SETUP_NS	140
#define HALF_CYCLE_NS	500
/* The clock's tick, by which a wait can fall short: a Pi 1's is the coarsest. */
#if __SIZEOF_POINTER__ == 4
#define TICK_NS		1000
#else
#define TICK_NS		60
#endif
/* Sleeping for less takes no less. */
#define SLEEP_FROM_NS	10000
#define NS_PER_S	1000000000L

static int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * NS_PER_S + now.tv_nsec;
}

void bus_delay(long ns)
{
	int64_t end = now_ns() + ns + TICK_NS;
	struct timespec until = { .tv_sec = end / NS_PER_S, .tv_nsec = end % NS_PER_S };

	do {
		if (ns >= SLEEP_FROM_NS)
			clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
	} while (now_ns() < end);
}

void bus_settle(struct bus *bus, long ns)
{
	/* A Pi 5's writes cross PCIe and can arrive bunched, unless a read flushes them. */
	gpio_get(bus->enable);
	bus_delay(ns);
}

static void request_data(struct bus *bus)
{
	bus->data = hold_lines(bus->chip, bus->wiring.data, bus->wiring.width, 0, GPIO_REST_INPUT);
	bus->value = 0;
	bus->driving = true;
}

void bus_open(struct bus *bus, struct gpiod_chip *chip, const struct bus_wiring *wiring)
{
	*bus = (struct bus){ .chip = chip, .wiring = *wiring, .reg = BUS_CONTROL };

	/* With these two low, the panel neither listens nor drives the data lines. */
	bus->enable = hold_lines(chip, &wiring->enable, 1, 0, GPIO_REST_LOW);
	bus_settle(bus, HALF_CYCLE_NS);
	if (wiring->has_rw)
		bus->rw = hold_lines(chip, &wiring->rw, 1, 0, GPIO_REST_LOW);
	bus->rs = hold_lines(chip, &wiring->rs, 1, bus->reg, GPIO_REST_INPUT);
	request_data(bus);
}

void bus_close(struct bus *bus)
{
	hold_release(bus->data);
	hold_release(bus->rs);
	hold_release(bus->rw);
	hold_release(bus->enable);
}

void bus_move_data(struct bus *bus, const unsigned int *pins)
{
	hold_release(bus->data);
	memcpy(bus->wiring.data, pins, bus->wiring.width * sizeof(*pins));
	request_data(bus);
}

static void begin_cycle(struct bus *bus, enum bus_register reg)
{
	if (reg != bus->reg)
		gpio_set(bus->rs, reg);
	bus->reg = reg;
	bus_settle(bus, SETUP_NS);
	gpio_set(bus->enable, 1);
	bus_settle(bus, HALF_CYCLE_NS);
}

static void end_cycle(struct bus *bus)
{
	gpio_set(bus->enable, 0);
	bus_settle(bus, HALF_CYCLE_NS);
}

void bus_write(struct bus *bus, enum bus_register reg, unsigned int value)
{
	if (!bus->driving)
		gpio_make_output(bus->data, value);
	else if (value != bus->value)
		gpio_set(bus->data, value);
	bus->driving = true;
	bus->value = value;

	begin_cycle(bus, reg);
	end_cycle(bus);
}

unsigned int bus_read(struct bus *bus, enum bus_register reg)
{
	unsigned int value;

	if (!bus->rw || !bus->wiring.read_is_safe)
		die(STATUS_FAILED, "refusing to read the panel, which may put 5 V on the pins");

	if (bus->driving)
		gpio_make_input(bus->data);
	bus->driving = false;
	gpio_set(bus->rw, 1);

	begin_cycle(bus, reg);
	value = gpio_get(bus->data);
	end_cycle(bus);

	gpio_set(bus->rw, 0);
	bus_settle(bus, 0);
	return value;
}
