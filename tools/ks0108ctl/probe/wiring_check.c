// SPDX-License-Identifier: GPL-2.0
/* Whether a wiring's pins exist and are free. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/cli.h"
#include "diagnose/diagnose.h"
#include "probe/wiring.h"

#define DRIVERS "/sys/bus/platform/drivers/"

static bool is_busy(const struct wiring *wiring, struct gpiod_chip *chip, enum role role)
{
	char *holder = gpio_holder(chip, wiring->pins[role]);

	if (!holder)
		return false;
	if (*holder)
		note("GPIO %u (%s) is held by '%s'", wiring->pins[role], wiring_parameter(role),
		     holder);
	else
		note("GPIO %u (%s) is held by the kernel, for a function such as I2C or SPI",
		     wiring->pins[role], wiring_parameter(role));
	free(holder);
	return true;
}

/* The kernel names the driver's lines only by their use: "data", "cs" and so on. */
static void mention_driver(void)
{
	glob_t bound = { 0 };

	glob(DRIVERS "{ks0108fb,hd44780}/*/of_node", GLOB_BRACE, NULL, &bound);
	for (size_t i = 0; i < bound.gl_pathc; i++) {
		char *rest = bound.gl_pathv[i] + strlen(DRIVERS);
		const char *driver = strsep(&rest, "/"), *name = strsep(&rest, "/");

		note("the driver has a panel; this frees its lines until the next boot:\n"
		     "  echo %s | sudo tee " DRIVERS "%s/unbind", name, driver);
	}
	globfree(&bound);
}

static void mention_overlaps(const struct wiring *wiring)
{
	struct pin_use uses[ROLE_COUNT] = { 0 };
	size_t count = 0;

	for (enum role role = 0; role < ROLE_COUNT; role++) {
		if (!wiring_uses(wiring, role))
			continue;
		snprintf(uses[count].signal, sizeof(uses[count].signal), "%s",
			 wiring_parameter(role));
		uses[count++].pin = wiring->pins[role];
	}
	/* A node of this kind is the panel itself, with its driver unbound. */
	warn_of_overlaps(uses, count, wiring->character ? &kind_character : &kind_graphic);
}

void wiring_check(const struct wiring *wiring, struct gpiod_chip *chip)
{
	struct gpio_chip_info info = gpio_chip_info(chip);
	bool busy = false;

	for (enum role role = 0; role < ROLE_COUNT; role++) {
		unsigned int pin = wiring->pins[role];

		if (!wiring_uses(wiring, role))
			continue;
		if (pin >= info.lines)
			cli_usage_error("%s is %u, but %s has only lines 0 to %u",
					wiring_parameter(role), pin, info.label, info.lines - 1);
		for (enum role other = 0; other < role; other++)
			if (wiring_uses(wiring, other) && wiring->pins[other] == pin)
				cli_usage_error("%s and %s are both GPIO %u",
						wiring_parameter(other), wiring_parameter(role),
						pin);
		busy |= is_busy(wiring, chip, role);
	}

	if (gpio_is_header(chip))
		mention_overlaps(wiring);
	if (!busy)
		return;
	mention_driver();
	die(STATUS_FAILED, "stop what holds the lines, or use other pins");
}
