// SPDX-License-Identifier: GPL-2.0
/* Bringing a panel up and down: supply, reset, self-test and backlight. */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/ratelimit.h>
#include <linux/regulator/consumer.h>

#include "config.h"
#include "lines.h"
#include "panel.h"
#include "readback.h"

/**
 * ks0108_panel_get() - read a panel's description and request what it names
 * @panel: zeroed
 * @dev: the device, which owns the resources
 *
 * No line is driven.
 *
 * Return: 0, -ENOMEM, or an error that has been logged.
 */
int ks0108_panel_get(struct ks0108_panel *panel, struct device *dev)
{
	int ret;

	panel->dev = dev;
	ratelimit_state_init(&panel->error_limit, DEFAULT_RATELIMIT_INTERVAL, 1);
	ratelimit_set_flags(&panel->error_limit, RATELIMIT_MSG_ON_RELEASE);

	ret = ks0108_lines_get(dev, &panel->bus) ?: ks0108_config_read(panel);
	if (ret)
		return ret;

	panel->plan.chips = panel->bus.chips;
	panel->plan.broadcast = ks0108_bus_can_broadcast(&panel->bus);
	panel->plan.strobes = devm_kcalloc(dev, (size_t)panel->plan.chips * KS0108_CHIP_STROBES,
					   sizeof(*panel->plan.strobes), GFP_KERNEL);
	if (!panel->plan.strobes)
		return -ENOMEM;

	panel->supply = devm_regulator_get_optional(dev, "vdd");
	if (PTR_ERR_OR_ZERO(panel->supply) == -ENODEV)
		panel->supply = NULL;
	if (IS_ERR(panel->supply))
		return dev_err_probe(dev, PTR_ERR(panel->supply), "cannot get vdd-supply\n");

	panel->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(panel->backlight))
		return dev_err_probe(dev, PTR_ERR(panel->backlight), "cannot get backlight\n");

	return 0;
}

/* Check that each chip is there, and find the busy time if the tree gave none. */
static int ks0108_self_test(struct ks0108_panel *panel)
{
	struct ks0108_bus *bus = &panel->bus;
	unsigned int chip;
	int ret, busy_ns = 0;

	if (panel->measure_busy)
		bus->busy_ns = KS0108_WITH_MARGIN(KS0108_SLOWEST_BUSY_NS);

	for (chip = 0; chip < bus->chips; chip++) {
		ret = ks0108_panel_wait_ready(panel, chip) ?:
		      ks0108_bus_write(bus, BIT(chip), KS0108_DISPLAY_OFF) ?:
		      ks0108_chip_answers(bus, chip);
		if (ret == -ENXIO)
			dev_err(panel->dev,
				"chip %u of %u does not answer: check the data lines, cs-gpios and samsung,chip-selects\n",
				chip + 1, bus->chips);
		if (!ret && panel->measure_busy)
			ret = ks0108_measure_busy(bus, chip);
		if (ret < 0)
			return ret;
		busy_ns = max(busy_ns, ret);
	}

	if (panel->measure_busy)
		bus->busy_ns = KS0108_WITH_MARGIN(busy_ns);
	panel->measure_busy = false;

	return 0;
}

static int ks0108_initialise(struct ks0108_panel *panel)
{
	unsigned long delay_us = panel->reset_delay_ms * USEC_PER_MSEC;
	struct ks0108_bus *bus = &panel->bus;
	int ret;

	ret = ks0108_bus_start(bus) ?: ks0108_bus_reset(bus);
	if (ret)
		return ret;

	/*
	 * Even if the status can be read: with a slow reset line it clears too
	 * early. msleep() can be short when jiffies lag behind the clock.
	 */
	usleep_range(delay_us, delay_us + USEC_PER_MSEC);

	if (bus->readable) {
		ret = ks0108_self_test(panel);
		if (ret)
			return ret;
	}

	/* Without a reset line the display may still be on, showing anything. */
	ret = ks0108_bus_write_all(bus, KS0108_DISPLAY_OFF);
	if (ret)
		return ret;

	ks0108_panel_distrust(panel, KS0108_ALL_PAGES);
	panel->error = 0;
	panel->running = true;

	return ks0108_panel_blank(panel, panel->blanked);
}

/* A line that is high would feed an unpowered panel through its input. */
static void ks0108_power_off(struct ks0108_panel *panel)
{
	panel->running = false;
	backlight_disable(panel->backlight);

	if (panel->supply) {
		ks0108_bus_park(&panel->bus);
		regulator_disable(panel->supply);
	} else {
		ks0108_bus_start(&panel->bus);
	}
}

/**
 * ks0108_panel_start() - power and reset a panel, draw the frame and turn it on
 * @panel: a panel that is not running; its chips may be in any state
 *
 * Return: 0, or a negative error with the panel off again.
 */
int ks0108_panel_start(struct ks0108_panel *panel)
{
	int ret;

	if (panel->supply) {
		ret = ks0108_bus_park(&panel->bus) ?: regulator_enable(panel->supply);
		if (ret)
			return ret;
	}

	ret = ks0108_initialise(panel);
	if (ret)
		ks0108_power_off(panel);

	return ret;
}

/**
 * ks0108_panel_blank() - turn the display and the backlight off or on
 * @panel: the panel; if it is not running, this takes effect when it starts
 * @blanked: off rather than on
 *
 * Return: as for ks0108_panel_update().
 */
int ks0108_panel_blank(struct ks0108_panel *panel, bool blanked)
{
	int ret;

	panel->blanked = blanked;
	if (!panel->running)
		return 0;

	ret = ks0108_panel_update(panel);
	if (blanked)
		backlight_disable(panel->backlight);
	else
		backlight_enable(panel->backlight);

	return ret;
}

/**
 * ks0108_panel_stop() - turn a panel off, and its supply if it has one
 * @panel: the panel, running or not
 */
void ks0108_panel_stop(struct ks0108_panel *panel)
{
	if (!panel->running)
		return;

	if (!panel->error || !ks0108_bus_start(&panel->bus))
		ks0108_bus_write_all(&panel->bus, KS0108_DISPLAY_OFF);
	ks0108_power_off(panel);
}
