// SPDX-License-Identifier: GPL-2.0
/* Driver for KS0108 graphic LCDs: a driver for each kind of wiring, in one module. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "device.h"

static int __init ks0108_init(void)
{
	int ret;

	ret = platform_driver_register(&ks0108_gpio_driver);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_I2C)) {
		ret = i2c_add_driver(&ks0108_i2c_driver);
		if (ret)
			goto no_i2c;
	}

	if (IS_ENABLED(CONFIG_SPI_MASTER)) {
		ret = spi_register_driver(&ks0108_spi_driver);
		if (ret)
			goto no_spi;
	}

	return 0;

no_spi:
	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&ks0108_i2c_driver);
no_i2c:
	platform_driver_unregister(&ks0108_gpio_driver);

	return ret;
}
module_init(ks0108_init);

static void __exit ks0108_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&ks0108_spi_driver);
	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&ks0108_i2c_driver);
	platform_driver_unregister(&ks0108_gpio_driver);
}
module_exit(ks0108_exit);

MODULE_DESCRIPTION("Driver for KS0108 graphic LCDs");
MODULE_AUTHOR("The ks0108fb developers");
MODULE_LICENSE("GPL");
