/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What an out-of-tree build has to know about the kernel that it meets. There
 * is no version test: stable kernels take interface changes from later ones.
 */
#ifndef KS0108FB_COMPAT_H
#define KS0108FB_COMPAT_H

#include <linux/fb.h>
#include <linux/gpio/consumer.h>
#include <linux/mm.h>
#include <linux/vmalloc.h>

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

/*
 * Before 6.15 sys_imageblit() loses its place from one line to the next unless
 * lines are whole 32-bit words, which at 240 pixels and 1 bpp they are not.
 */
static inline void ks0108_sys_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image line = *image;

	if (image->depth != 1 || info->fix.line_length % sizeof(u32) == 0) {
		sys_imageblit(info, image);
		return;
	}

	for (line.height = 1; line.dy < image->dy + image->height; line.dy++) {
		sys_imageblit(info, &line);
		line.data += DIV_ROUND_UP(image->width, 8);
	}
}

/*
 * Older deferred io sets page->mapping on each fault, and some versions clear
 * it only on pages that were written. Freeing such a page is a "bad page state".
 */
static inline void ks0108_vfree_frame(void *frame, size_t size)
{
	size_t offset;

	for (offset = 0; frame && offset < size; offset += PAGE_SIZE)
		vmalloc_to_page(frame + offset)->mapping = NULL;
	vfree(frame);
}

#endif
