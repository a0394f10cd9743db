// SPDX-License-Identifier: GPL-2.0
/* Requesting the bus's GPIO lines. Nothing is driven here. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/property.h>

#include "gpio.h"

/* With a coarser clock each strobe would spin for milliseconds. */
#define KS0108_MAX_TICK_NS	100000

static const struct {
	const char *name;
	enum ks0108_line first;
	unsigned int required;
	unsigned int most;
} ks0108_line_groups[] = {
	{ "data",   KS0108_LINE_DB0,   KS0108_DATA_LINES, KS0108_DATA_LINES },
	{ "enable", KS0108_LINE_E,     1, 1 },
	{ "rs",     KS0108_LINE_RS,    1, 1 },
	{ "cs",     KS0108_LINE_CS0,   1, KS0108_MAX_SELECTS },
	{ "rw",     KS0108_LINE_RW,    0, 1 },
	{ "reset",  KS0108_LINE_RESET, 0, 1 },
};

/*
 * Writes to a controller behind PCIe, as on the Pi 5, can arrive bunched
 * whatever time lay between them, unless each is followed by a read. Assume as
 * much of any controller, except those on a bus that sleeps, where a write is
 * complete when it returns, and those known to be on the SoC itself.
 */
static bool ks0108_writes_are_posted(struct device *dev, struct gpio_desc *enable)
{
	struct device_node *controller = of_parse_phandle(dev->of_node, "enable-gpios", 0);
	bool direct = of_device_is_compatible(controller, "brcm,bcm2835-gpio") ||
		      of_device_is_compatible(controller, "brcm,bcm2711-gpio");

	of_node_put(controller);

	return !direct && !gpiod_cansleep(enable);
}

/**
 * ks0108_lines_get() - request the lines that the device tree names
 * @dev: the panel's device, which owns them
 * @gpio: receives them
 *
 * Return: 0, or an error that has been logged.
 */
int ks0108_lines_get(struct device *dev, struct ks0108_gpio *gpio)
{
	struct ks0108_bus *bus = &gpio->bus;
	unsigned int group, i;

	for (group = 0; group < ARRAY_SIZE(ks0108_line_groups); group++) {
		const char *name = ks0108_line_groups[group].name;
		unsigned int required = ks0108_line_groups[group].required;
		unsigned int most = ks0108_line_groups[group].most;
		unsigned int count = max(gpiod_count(dev, name), 0);

		if (count < required || count > most)
			return dev_err_probe(dev, -EINVAL, "%s-gpios has %u lines, needs %s %u\n",
					     name, count, count > most ? "at most" : "at least",
					     count > most ? most : required);

		for (i = 0; i < count; i++) {
			enum ks0108_line line = ks0108_line_groups[group].first + i;
			struct gpio_desc *desc = devm_gpiod_get_index(dev, name, i, GPIOD_ASIS);

			if (IS_ERR(desc))
				return dev_err_probe(dev, PTR_ERR(desc),
						     "cannot get line %u of %s-gpios\n", i, name);

			/* Idle, these two would be high: a read, with 5 V on the data lines. */
			if ((line == KS0108_LINE_E || line == KS0108_LINE_RW) &&
			    gpiod_is_active_low(desc))
				return dev_err_probe(dev, -EINVAL,
						     "%s-gpios must be active high\n", name);

			/* Only for those who look for the line's holder, so it may fail. */
			gpiod_set_consumer_name(desc, KBUILD_MODNAME);
			gpio->lines[line] = desc;
			if (gpiod_cansleep(desc))
				gpio->sleeps = true;
		}
	}

	bus->ops = &ks0108_gpio_ops;
	bus->selects = gpiod_count(dev, "cs");
	bus->readable = device_property_read_bool(dev, "samsung,data-5v-tolerant");
	if (bus->readable && !gpio->lines[KS0108_LINE_RW])
		return dev_err_probe(dev, -EINVAL, "samsung,data-5v-tolerant needs rw-gpios\n");

	gpio->posted = ks0108_writes_are_posted(dev, gpio->lines[KS0108_LINE_E]);
	bus->tick_ns = ks0108_clock_tick_ns();
	if (bus->tick_ns > KS0108_MAX_TICK_NS)
		return dev_err_probe(dev, -EINVAL, "the clocksource is too coarse (%u ns)\n",
				     bus->tick_ns);

	return 0;
}
