/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_MONO_H
#define KS0108FB_MONO_H

#include <linux/notifier.h>
#include <linux/types.h>

struct device;
struct fb_info;

/*
 * A console colour is lit above this luma. Of the default palette that leaves
 * blue, red, magenta and dark grey dark, on which programs put light text, and
 * lights green, brown, cyan and white, on which they put black text.
 */
#define KS0108FB_BRIGHT		92

/**
 * struct ks0108fb_mono - the console's attributes at 1 bpp
 * @notifier: hears of each character that is written to a terminal
 * @info: the frame buffer
 * @erases_lit: a write is under way, and its background is lit; under the console lock
 */
struct ks0108fb_mono {
	struct notifier_block notifier;
	struct fb_info *info;
	bool erases_lit;
};

int devm_ks0108fb_mono_init(struct device *dev, struct ks0108fb_mono *mono, struct fb_info *info);

#endif
