// SPDX-License-Identifier: GPL-2.0
/*
 * Drawing into the frame. The console calls these from any context, so they
 * touch only memory and leave the bus to the worker.
 */

#include "compat.h"
#include "fbdev.h"

/**
 * ks0108fb_read() - fb_ops.fb_read
 * @info: the frame buffer
 * @buf: where to
 * @count: how much
 * @ppos: from where
 *
 * Return: bytes read, or a negative error.
 */
ssize_t ks0108fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos)
{
	/* The helpers cut the offset to an unsigned long, which wraps on 32-bit machines. */
	if (*ppos > info->fix.smem_len)
		return 0;

	return fb_sys_read(info, buf, count, ppos);
}

/**
 * ks0108fb_write() - fb_ops.fb_write
 * @info: the frame buffer
 * @buf: the pixels
 * @count: their size
 * @ppos: where to
 *
 * Return: bytes written, or a negative error.
 */
ssize_t ks0108fb_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos)
{
	unsigned long size = READ_ONCE(info->screen_size);
	ssize_t ret;

	if (*ppos >= size)
		return count ? -ENOSPC : 0;

	/* Some versions of the helper call a write that is cut short an error. */
	ret = fb_sys_write(info, buf, min_t(size_t, count, size - *ppos), ppos);

	/* A copy that faults has changed the frame too. */
	ks0108fb_damage(info->par);

	return ret;
}

/* The sys_*() helpers do not clip, and the console has strayed outside the frame before. */
static bool ks0108fb_inside(const struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	return x < info->var.xres && width <= info->var.xres - x &&
	       y < info->var.yres && height <= info->var.yres - y;
}

/**
 * ks0108fb_fillrect() - fb_ops.fb_fillrect
 * @info: the frame buffer
 * @rect: what to fill
 */
void ks0108fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!ks0108fb_inside(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	sys_fillrect(info, rect);
	ks0108fb_damage(info->par);
}

/**
 * ks0108fb_copyarea() - fb_ops.fb_copyarea
 * @info: the frame buffer
 * @area: what to copy
 */
void ks0108fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!ks0108fb_inside(info, area->sx, area->sy, area->width, area->height) ||
	    !ks0108fb_inside(info, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	ks0108fb_damage(info->par);
}

/**
 * ks0108fb_imageblit() - fb_ops.fb_imageblit
 * @info: the frame buffer
 * @image: glyphs, or the boot logo
 *
 * No mapping of 16 colours to two keeps every pair apart. So the background
 * goes by its brightness, and a glyph is whatever its background is not.
 */
void ks0108fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct ks0108fb *fb = info->par;
	struct fb_image solid = *image;

	if (!ks0108fb_inside(info, image->dx, image->dy, image->width, image->height))
		return;

	if (info->var.bits_per_pixel > 1 && image->depth == 1 && image->fg_color != image->bg_color)
		solid.fg_color = test_bit(image->bg_color % KS0108FB_COLOURS, &fb->bright) ?
				 KS0108FB_DARK : KS0108FB_LIT;

	ks0108_sys_imageblit(info, &solid);
	ks0108fb_damage(fb);
}
