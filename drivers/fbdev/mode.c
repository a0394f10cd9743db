// SPDX-License-Identifier: GPL-2.0
/* The video mode, of which only the depth can change, and the console's palette. */

#include <linux/string.h>

#include "fbdev.h"

static const struct ks0108fb_depth {
	u32 bits;
	struct fb_bitfield red, green, blue;
} ks0108fb_depths[] = {
	{  1, {  0, 1 }, { 0, 1 }, { 0, 1 } },
	{  8, {  0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

/**
 * ks0108fb_check_var() - fb_ops.fb_check_var
 * @var: the wanted mode, corrected to the nearest that exists
 * @info: the frame buffer
 *
 * As fbdev has it, a value is rounded up if it can be, and refused if not.
 * Timings are dropped, or the core would keep a mode for each set it is shown.
 *
 * Return: 0 or -EINVAL.
 */
int ks0108fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct ks0108fb_depth *depth = ks0108fb_depths;
	struct ks0108fb *fb = info->par;
	u32 xres = ks0108_xres(&fb->panel.format), yres = ks0108_yres(&fb->panel.format);

	if (var->xres > xres || var->yres > yres || var->bits_per_pixel > 32)
		return -EINVAL;

	while (depth->bits < var->bits_per_pixel)
		depth++;

	*var = (struct fb_var_screeninfo){
		.xres		= xres,
		.yres		= yres,
		.xres_virtual	= xres,
		.yres_virtual	= yres,
		.bits_per_pixel	= depth->bits,
		.grayscale	= depth->bits == 8,
		.red		= depth->red,
		.green		= depth->green,
		.blue		= depth->blue,
		.activate	= var->activate,
	};

	return 0;
}

static void ks0108fb_apply_depth(struct ks0108fb *fb)
{
	struct fb_info *info = fb->info;
	u32 depth = info->var.bits_per_pixel;
	u32 white = GENMASK(info->var.red.offset + info->var.red.length - 1, 0);
	unsigned int i;

	fb->panel.format.depth = depth;
	info->fix.visual = depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = info->var.xres * depth / 8;
	info->screen_size = info->fix.line_length * info->var.yres;

	for (i = 0; i < ARRAY_SIZE(fb->palette); i++)
		if (fb->palette[i] || i == KS0108FB_LIT)
			fb->palette[i] = white;
}

/**
 * ks0108fb_init_mode() - set the mode that the device tree asks for
 * @fb: a new frame buffer
 */
void ks0108fb_init_mode(struct ks0108fb *fb)
{
	fb->info->var.bits_per_pixel = fb->panel.format.depth;
	ks0108fb_check_var(&fb->info->var, fb->info);
	ks0108fb_apply_depth(fb);
}

/**
 * ks0108fb_set_par() - fb_ops.fb_set_par
 * @info: the frame buffer, with a checked mode
 *
 * Pixels of another depth would show as noise, so a change clears the frame.
 *
 * Return: 0.
 */
int ks0108fb_set_par(struct fb_info *info)
{
	struct ks0108fb *fb = info->par;

	/* The console lock keeps the depth still. The console comes here in an oops, too. */
	if (fb->panel.format.depth == info->var.bits_per_pixel)
		return 0;

	mutex_lock(&fb->lock);
	ks0108fb_apply_depth(fb);
	memset(info->screen_buffer, 0, info->fix.smem_len);
	mutex_unlock(&fb->lock);
	ks0108fb_damage(fb);

	return 0;
}

/**
 * ks0108fb_setcolreg() - fb_ops.fb_setcolreg
 * @index: a console colour
 * @red: its red, 16 bits
 * @green: its green
 * @blue: its blue
 * @alpha: ignored
 * @info: the frame buffer
 *
 * Each colour becomes black or white, so that text is never dithered.
 *
 * Return: 0, or -EINVAL past the console's colours.
 */
int ks0108fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
		       unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct ks0108fb *fb = info->par;
	bool lit = ks0108_luma(red >> 8, green >> 8, blue >> 8) > KS0108_MID_GREY;

	if (index >= KS0108FB_COLOURS)
		return -EINVAL;

	fb->palette[index] = lit ? fb->palette[KS0108FB_LIT] : 0;

	return 0;
}
