// SPDX-License-Identifier: GPL-2.0
/* The backlight, which follows this panel and no other display. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/of.h>

#include "../compat.h"
#include "panel.h"

static void ks0108_backlight_release(void *backlight)
{
	ks0108_backlight_hold(backlight, false);
}

/* Only a plain GPIO backlight on the bus's own controller is known to be as quick as the bus. */
static bool ks0108_backlight_is_a_line(struct device *dev, struct backlight_device *backlight)
{
	struct device_node *node = backlight->dev.parent ? backlight->dev.parent->of_node : NULL;
	struct device_node *ours = of_parse_phandle(dev->of_node, "enable-gpios", 0);
	struct device_node *its = of_parse_phandle(node, "gpios", 0);
	bool same = its && its == ours && of_device_is_compatible(node, "gpio-backlight");

	of_node_put(its);
	of_node_put(ours);

	return same;
}

/**
 * ks0108_backlight_get() - take the bus's backlight or the one that the tree names, if any
 * @panel: the panel, whose device keeps it
 *
 * Return: 0, -ENOMEM, or an error that has been logged.
 */
int ks0108_backlight_get(struct ks0108_panel *panel)
{
	struct backlight_device *backlight = panel->bus->backlight;

	if (!backlight)
		backlight = devm_of_find_backlight(panel->dev);
	if (IS_ERR(backlight))
		return dev_err_probe(panel->dev, PTR_ERR(backlight), "cannot get backlight\n");
	if (!backlight)
		return 0;

	panel->backlight = backlight;
	panel->panic_backlight = ks0108_backlight_is_a_line(panel->dev, backlight);
	ks0108_backlight_hold(backlight, true);

	return devm_add_action_or_reset(panel->dev, ks0108_backlight_release, backlight);
}

/**
 * ks0108_backlight_switch() - switch the backlight, if the display has changed its state
 * @panel: the panel, locked
 * @on: the display's state. While that stays, so does what the user wrote to bl_power.
 */
void ks0108_backlight_switch(struct ks0108_panel *panel, bool on)
{
	if (panel->backlit == on)
		return;

	panel->backlit = on;
	if (on)
		backlight_enable(panel->backlight);
	else
		backlight_disable(panel->backlight);
}

/**
 * ks0108_backlight_panic() - light the backlight, if that takes no lock
 * @panel: a panel whose lines do not sleep
 */
void ks0108_backlight_panic(struct ks0108_panel *panel)
{
	if (panel->panic_backlight)
		ks0108_backlight_enable_unlocked(panel->backlight);
}
