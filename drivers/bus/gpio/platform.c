// SPDX-License-Identifier: GPL-2.0
/* The platform driver, for a panel on GPIO lines. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../../device.h"
#include "gpio.h"

static int ks0108_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ks0108_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	ret = ks0108_lines_get(dev, gpio);
	if (ret)
		return ret;

	return ks0108_probe(dev, &gpio->bus);
}

static void ks0108_gpio_shutdown(struct platform_device *pdev)
{
	ks0108_shutdown(&pdev->dev);
}

static const struct of_device_id ks0108_gpio_of_match[] = {
	{ .compatible = "samsung,ks0108" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_gpio_of_match);

struct platform_driver ks0108_gpio_driver = {
	.probe = ks0108_gpio_probe,
	.shutdown = ks0108_gpio_shutdown,
	.driver = KS0108_DRIVER(ks0108_gpio_of_match),
};
