/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What an out-of-tree build has to know about the kernel that it meets. There
 * is no version test: stable kernels take interface changes from later ones.
 */
#ifndef KS0108FB_COMPAT_H
#define KS0108FB_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/workqueue.h>

#if !IS_ENABLED(CONFIG_GPIOLIB)
#error "ks0108fb needs a kernel with CONFIG_GPIOLIB"
#endif
#if !IS_ENABLED(CONFIG_FB) && !IS_ENABLED(CONFIG_FB_CORE)
#error "ks0108fb needs a kernel with CONFIG_FB"
#endif
/* Since FB_CORE was split off, /dev/fbN is optional. */
#if IS_ENABLED(CONFIG_FB_CORE) && !IS_ENABLED(CONFIG_FB_DEVICE)
#error "ks0108fb needs a kernel with CONFIG_FB_DEVICE"
#endif
#if !IS_ENABLED(CONFIG_FB_DEFERRED_IO)
#error "ks0108fb needs a kernel with CONFIG_FB_DEFERRED_IO"
#endif
#if !IS_ENABLED(CONFIG_FB_SYS_FILLRECT)
#error "ks0108fb needs a kernel with CONFIG_FB_SYS_FILLRECT"
#endif
#if !IS_ENABLED(CONFIG_FB_SYS_COPYAREA)
#error "ks0108fb needs a kernel with CONFIG_FB_SYS_COPYAREA"
#endif
#if !IS_ENABLED(CONFIG_FB_SYS_IMAGEBLIT)
#error "ks0108fb needs a kernel with CONFIG_FB_SYS_IMAGEBLIT"
#endif
#if !IS_ENABLED(CONFIG_FB_SYSMEM_FOPS) && !IS_ENABLED(CONFIG_FB_SYS_FOPS)
#error "ks0108fb needs a kernel with CONFIG_FB_SYSMEM_FOPS (once CONFIG_FB_SYS_FOPS)"
#endif

/* Setting a line reports errors since 6.15, and in some stable kernels. */
static inline int ks0108_gpiod_set(struct gpio_desc *desc, bool value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), 0),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

/* The same for a line that does not sleep. */
static inline int ks0108_gpiod_set_fast(struct gpio_desc *desc, bool value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value(desc, value), 0),
				     gpiod_set_value(desc, value),
				     (gpiod_set_value(desc, value), 0));
}

/* The system's unbound workqueue has this name since 6.17, and the old one is being retired. */
#ifndef KS0108_HAVE_SYSTEM_DFL_WQ
#define system_dfl_wq system_unbound_wq
#endif

#endif
