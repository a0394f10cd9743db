// SPDX-License-Identifier: GPL-2.0
/*
 * The fbdev device and its lifetime. An open file, and so a mapping, can
 * outlive the device: the memory, and deferred io's state with it, stays until
 * the fbdev core lets go. That is safe with or without the core's own guard.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/module.h>

#include "../compat.h"
#include "fbdev.h"

static void ks0108fb_free(struct kref *ref)
{
	struct ks0108fb *fb = container_of(ref, struct ks0108fb, ref);
	struct fb_info *info = fb->info;

	if (info->fbdefio)
		fb_deferred_io_cleanup(info);
	fb_dealloc_cmap(&info->cmap);
	ks0108_vfree_frame(info->screen_buffer, info->fix.smem_len);
	mutex_destroy(&fb->lock);
	framebuffer_release(info);
}

static void ks0108fb_put(void *data)
{
	struct ks0108fb *fb = data;

	kref_put(&fb->ref, ks0108fb_free);
}

static void ks0108fb_destroy(struct fb_info *info)
{
	struct ks0108fb *fb = info->par;
	bool pins_module = fb->pins_module;

	ks0108fb_put(fb);
	if (pins_module)
		module_put(THIS_MODULE);
}

static const struct fb_ops ks0108fb_ops = {
	.owner		= THIS_MODULE,
	.fb_read	= ks0108fb_read,
	.fb_write	= ks0108fb_write,
	.fb_check_var	= ks0108fb_check_var,
	.fb_set_par	= ks0108fb_set_par,
	.fb_setcolreg	= ks0108fb_setcolreg,
	.fb_blank	= ks0108fb_blank,
	.fb_fillrect	= ks0108fb_fillrect,
	.fb_copyarea	= ks0108fb_copyarea,
	.fb_imageblit	= ks0108fb_imageblit,
	.fb_mmap	= ks0108fb_mmap,
	.fb_destroy	= ks0108fb_destroy,
};

static int ks0108fb_init_info(struct ks0108fb *fb)
{
	const struct ks0108_format *format = &fb->panel.format;
	struct fb_info *info = fb->info;
	int ret;

	/* Room for the deepest mode, so that a change of depth never moves a mapped page. */
	info->fix.smem_len = PAGE_ALIGN(format->width * format->height * sizeof(u32));
	info->screen_buffer = vzalloc(info->fix.smem_len);
	if (!info->screen_buffer)
		return -ENOMEM;
	fb->panel.frame = info->screen_buffer;

	strscpy(info->fix.id, KBUILD_MODNAME, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->flags = FBINFO_VIRTFB;
	info->fbops = &ks0108fb_ops;
	info->pseudo_palette = fb->palette;
	/* Resume redraws the panel, so suspend need not switch consoles. */
	info->skip_vt_switch = true;
	ks0108fb_init_mode(fb);

	ret = fb_alloc_cmap(&info->cmap, KS0108FB_COLOURS, 0);
	if (ret)
		return ret;

	ks0108fb_init_worker(fb);
	info->fbdefio = &fb->defio;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;

	return ret;
}

/**
 * ks0108fb_create() - make a frame buffer for the panel that a device describes
 * @dev: the device, which holds the reference
 *
 * Return: the frame buffer, with the panel not yet started, or an ERR_PTR().
 */
struct ks0108fb *ks0108fb_create(struct device *dev)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct ks0108fb), dev);
	struct ks0108fb *fb;
	int ret;

	if (!info)
		return ERR_PTR(-ENOMEM);

	fb = info->par;
	fb->info = info;
	kref_init(&fb->ref);
	mutex_init(&fb->lock);

	ret = devm_add_action_or_reset(dev, ks0108fb_put, fb) ?:
	      ks0108_panel_get(&fb->panel, dev) ?:
	      ks0108fb_init_info(fb);

	return ret ? ERR_PTR(ret) : fb;
}

static void ks0108fb_unregister(void *data)
{
	struct ks0108fb *fb = data;

	/*
	 * Closing a file drops its module reference before it calls fb_destroy.
	 * Keep the module until then or, if it is leaving, let the closers finish.
	 */
	fb->pins_module = try_module_get(THIS_MODULE);
	while (!fb->pins_module && refcount_read(&fb->info->count) > 1)
		fsleep(USEC_PER_MSEC);

	WRITE_ONCE(fb->gone, true);
	unregister_framebuffer(fb->info);

	/* This write-protects the mapped pages, so the next store faults and gets SIGBUS. */
	flush_delayed_work(&fb->info->deferred_work);
}

/**
 * ks0108fb_register() - offer the frame buffer to user space and the console
 * @fb: the frame buffer; its device unregisters it
 *
 * Return: 0 or a negative error.
 */
int ks0108fb_register(struct ks0108fb *fb)
{
	struct device *dev = fb->panel.dev;
	int ret = register_framebuffer(fb->info);

	/* If only the console's takeover fails, the core says so but stays registered. */
	if (!refcount_read(&fb->info->count))
		return dev_err_probe(dev, ret, "cannot register the frame buffer\n");

	kref_get(&fb->ref);

	return devm_add_action_or_reset(dev, ks0108fb_unregister, fb);
}
