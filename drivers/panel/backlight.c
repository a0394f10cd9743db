// SPDX-License-Identifier: GPL-2.0
/* The backlight, which follows this panel and no other display. */

#include <linux/backlight.h>
#include <linux/device.h>

#include "panel.h"

/*
 * The backlight core counts the frame buffers that are unblanked, whichever
 * they are, and switches every backlight when that count reaches or leaves 0.
 * A count that is too high for them all to take down keeps it out of this.
 */
#define KS0108_BACKLIGHT_HOLD	1000

static void ks0108_backlight_count(struct backlight_device *backlight, int users)
{
	mutex_lock(&backlight->ops_lock);
	backlight->use_count += users;
	mutex_unlock(&backlight->ops_lock);
}

static void ks0108_backlight_release(void *backlight)
{
	ks0108_backlight_count(backlight, -KS0108_BACKLIGHT_HOLD);
}

/**
 * ks0108_backlight_get() - take the backlight that the device tree names, if any
 * @panel: the panel, whose device keeps it
 *
 * Return: 0, -ENOMEM, or an error that has been logged.
 */
int ks0108_backlight_get(struct ks0108_panel *panel)
{
	struct backlight_device *backlight = devm_of_find_backlight(panel->dev);

	if (IS_ERR(backlight))
		return dev_err_probe(panel->dev, PTR_ERR(backlight), "cannot get backlight\n");
	if (!backlight)
		return 0;

	panel->backlight = backlight;
	ks0108_backlight_count(backlight, KS0108_BACKLIGHT_HOLD);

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
