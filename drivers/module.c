// SPDX-License-Identifier: GPL-2.0
/* Driver for KS0108 graphic LCDs: a driver for each kind of wiring, in one module. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "device.h"

module_platform_driver(ks0108_gpio_driver);

MODULE_DESCRIPTION("Driver for KS0108 graphic LCDs");
MODULE_AUTHOR("The ks0108fb developers");
MODULE_LICENSE("GPL");
