// SPDX-License-Identifier: GPL-2.0
/* Frame buffer driver for KS0108 graphic LCDs on GPIO lines: the platform driver. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "fbdev/fbdev.h"
#include "panel/panel.h"

static void ks0108fb_stop(void *panel)
{
	ks0108_panel_stop(panel);
}

/* There is no remove(): the managed actions undo these steps in reverse. */
static int ks0108fb_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ks0108_panel *panel;
	struct ks0108fb *fb;
	int ret;

	panel = devm_ks0108_panel_create(dev);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	platform_set_drvdata(pdev, panel);

	fb = devm_ks0108fb_create(dev, panel);
	if (IS_ERR(fb))
		return PTR_ERR(fb);

	ret = ks0108_panel_start(panel);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the panel\n");

	ret = devm_add_action_or_reset(dev, ks0108fb_stop, panel);
	if (ret)
		return ret;

	ret = ks0108_panic_init(panel);
	if (ret)
		return ret;

	ret = ks0108_debugfs_init(panel);
	if (ret)
		return ret;

	ret = devm_ks0108fb_register(fb);
	if (ret)
		return ret;

	dev_info(dev, "fb%d: %ux%u, %u chips, busy time %u ns\n", fb->info->node,
		 panel->format.width, panel->format.height, panel->bus.chips, panel->bus.busy_ns);

	return 0;
}

static void ks0108fb_shutdown(struct platform_device *pdev)
{
	ks0108_panel_stop(platform_get_drvdata(pdev));
}

static int ks0108fb_suspend(struct device *dev)
{
	ks0108_panel_stop(dev_get_drvdata(dev));

	return 0;
}

static int ks0108fb_resume(struct device *dev)
{
	return ks0108_panel_start(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(ks0108fb_pm_ops, ks0108fb_suspend, ks0108fb_resume);

static const struct of_device_id ks0108fb_of_match[] = {
	{ .compatible = "samsung,ks0108" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108fb_of_match);

static struct platform_driver ks0108fb_driver = {
	.probe = ks0108fb_probe,
	.shutdown = ks0108fb_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = ks0108fb_of_match,
		.dev_groups = ks0108_panel_groups,
		/* The wait after reset would hold up other devices. */
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.pm = pm_sleep_ptr(&ks0108fb_pm_ops),
	},
};
module_platform_driver(ks0108fb_driver);

/**
 * ks0108_panel_of() - find a device's panel, for a front end in another module
 * @dev: any device, locked
 *
 * Return: its panel, with no reference taken, or NULL if it is not bound to this driver.
 */
struct ks0108_panel *ks0108_panel_of(struct device *dev)
{
	return dev->driver == &ks0108fb_driver.driver ? dev_get_drvdata(dev) : NULL;
}
EXPORT_SYMBOL_GPL(ks0108_panel_of);

MODULE_DESCRIPTION("Frame buffer driver for KS0108 graphic LCDs on GPIO lines");
MODULE_AUTHOR("The ks0108fb developers");
MODULE_LICENSE("GPL");
