/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What an out-of-tree build has to know about the kernel that it meets. There
 * is no version test: stable kernels take interface changes from later ones.
 */
#ifndef KS0108FB_COMPAT_H
#define KS0108FB_COMPAT_H

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/vmalloc.h>

#if !IS_ENABLED(CONFIG_GPIOLIB)
#error "ks0108fb needs a kernel with CONFIG_GPIOLIB"
#endif
#if !IS_ENABLED(CONFIG_FB) && !IS_ENABLED(CONFIG_FB_CORE)
#error "ks0108fb needs a kernel with CONFIG_FB"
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
