/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between kernels for the frame buffer alone, found by feature like the rest. */
#ifndef KS0108FB_FBDEV_COMPAT_H
#define KS0108FB_FBDEV_COMPAT_H

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/vmalloc.h>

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
