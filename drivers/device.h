/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver of each kind of wiring hands its device on to. */
#ifndef KS0108FB_DEVICE_H
#define KS0108FB_DEVICE_H

#include <linux/device.h>
#include <linux/pm.h>

struct ks0108_bus;
struct platform_driver;

extern const struct attribute_group *ks0108_panel_groups[];
extern const struct dev_pm_ops ks0108_pm_ops;

/* For a struct device_driver. The wait after reset would hold up other devices' probes. */
#define KS0108_DRIVER(of_match) {			\
	.name = KBUILD_MODNAME,				\
	.of_match_table = (of_match),			\
	.dev_groups = ks0108_panel_groups,		\
	.probe_type = PROBE_PREFER_ASYNCHRONOUS,	\
	.pm = pm_sleep_ptr(&ks0108_pm_ops),		\
}

int ks0108_probe(struct device *dev, struct ks0108_bus *bus);
void ks0108_shutdown(struct device *dev);

extern struct platform_driver ks0108_gpio_driver;

#if IS_ENABLED(CONFIG_I2C)
int ks0108_i2c_register(void);
void ks0108_i2c_unregister(void);
#else
static inline int ks0108_i2c_register(void) { return 0; }
static inline void ks0108_i2c_unregister(void) { }
#endif

#if IS_ENABLED(CONFIG_SPI_MASTER)
int ks0108_spi_register(void);
void ks0108_spi_unregister(void);
#else
static inline int ks0108_spi_register(void) { return 0; }
static inline void ks0108_spi_unregister(void) { }
#endif

#endif
