// SPDX-License-Identifier: GPL-2.0
/* Frame buffer driver for KS0108 graphic LCDs on GPIO lines: the platform driver. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "fbdev/fbdev.h"

static int ks0108fb_start(struct ks0108fb *fb)
{
	int ret;

	mutex_lock(&fb->lock);
	fb->stopped = false;
	ret = ks0108_panel_start(&fb->panel);
	ks0108fb_schedule_heal(fb);
	mutex_unlock(&fb->lock);

	return ret;
}

/* Drawing may go on afterwards: the worker leaves a stopped panel alone. */
static void ks0108fb_stop(void *data)
{
	struct ks0108fb *fb = data;

	mutex_lock(&fb->lock);
	fb->stopped = true;
	ks0108_panel_stop(&fb->panel);
	mutex_unlock(&fb->lock);
	cancel_delayed_work_sync(&fb->heal_work);
}

/* There is no remove(): the managed actions undo these steps in reverse. */
static int ks0108fb_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ks0108fb *fb;
	int ret;

	fb = ks0108fb_create(dev);
	if (IS_ERR(fb))
		return PTR_ERR(fb);

	platform_set_drvdata(pdev, fb);

	ret = ks0108fb_start(fb);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the panel\n");

	ret = devm_add_action_or_reset(dev, ks0108fb_stop, fb) ?:
	      ks0108fb_debugfs_init(fb) ?:
	      ks0108fb_register(fb);
	if (ret)
		return ret;

	dev_info(dev, "fb%d: %ux%u, %u chips, busy time %u ns\n", fb->info->node,
		 fb->panel.format.width, fb->panel.format.height, fb->panel.bus.chips,
		 fb->panel.bus.busy_ns);

	return 0;
}

static void ks0108fb_shutdown(struct platform_device *pdev)
{
	ks0108fb_stop(platform_get_drvdata(pdev));
}

static int ks0108fb_suspend(struct device *dev)
{
	ks0108fb_stop(dev_get_drvdata(dev));

	return 0;
}

/* Power may have been lost even without a supply of ours, so start from nothing. */
static int ks0108fb_resume(struct device *dev)
{
	return ks0108fb_start(dev_get_drvdata(dev));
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
		.dev_groups = ks0108fb_groups,
		.pm = pm_sleep_ptr(&ks0108fb_pm_ops),
	},
};
module_platform_driver(ks0108fb_driver);

MODULE_DESCRIPTION("Frame buffer driver for KS0108 graphic LCDs on GPIO lines");
MODULE_AUTHOR("The ks0108fb developers");
MODULE_LICENSE("GPL");
