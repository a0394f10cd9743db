// SPDX-License-Identifier: GPL-2.0
/* A monochrome display that is not ours, and shows nothing. It cannot be unloaded. */

#include <linux/fb.h>
#include <linux/module.h>

static void mono_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void mono_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void mono_imageblit(struct fb_info *info, const struct fb_image *image)
{
}

static const struct fb_ops mono_ops = {
	.owner		= THIS_MODULE,
	.fb_fillrect	= mono_fillrect,
	.fb_copyarea	= mono_copyarea,
	.fb_imageblit	= mono_imageblit,
};

static int __init mono_init(void)
{
	struct fb_info *info = framebuffer_alloc(0, NULL);

	if (!info)
		return -ENOMEM;

	info->fix = (struct fb_fix_screeninfo){ .id = "mono", .visual = FB_VISUAL_MONO10 };
	info->var = (struct fb_var_screeninfo){
		.xres = 128, .xres_virtual = 128, .yres = 64, .yres_virtual = 64,
		.bits_per_pixel = 1,
	};
	info->fbops = &mono_ops;

	return register_framebuffer(info);
}
module_init(mono_init);

MODULE_DESCRIPTION("Another monochrome frame buffer, for tests");
MODULE_LICENSE("GPL");
