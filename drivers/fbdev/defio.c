// SPDX-License-Identifier: GPL-2.0
/*
 * Deferred io, which finds the stores to a mapping and is what fsync() waits for.
 * It gets two additions: the wait for the glass, and SIGBUS once the device is gone.
 */

#include <linux/fs.h>
#include <linux/mm.h>

#include "fbdev.h"

/**
 * ks0108fb_arm_fsync() - have the next fsync() wait for what the panel was handed
 * @fb: the frame buffer
 *
 * Context: any.
 */
void ks0108fb_arm_fsync(struct ks0108fb *fb)
{
	schedule_delayed_work(&fb->info->deferred_work, fb->defio.delay);
}

/**
 * ks0108fb_damage() - note that the frame has changed
 * @fb: the frame buffer
 *
 * Context: any.
 */
void ks0108fb_damage(struct ks0108fb *fb)
{
	atomic_set_release(&fb->drawn, 1);
	ks0108fb_arm_fsync(fb);
}

/* Stores to a hidden page take no update, which would be one less for the flip that follows. */
static bool ks0108fb_any_shown(struct ks0108fb *fb, struct list_head *pages)
{
	unsigned long line = READ_ONCE(fb->info->fix.line_length);
	unsigned long first = READ_ONCE(fb->yoffset) * line;
	unsigned long end = first + fb->info->var.yres * line;
	struct fb_deferred_io_pageref *page;

	list_for_each_entry(page, pages, list)
		if (page->offset < end && page->offset + PAGE_SIZE > first)
			return true;

	return false;
}

/* Called with the lock that a store to a mapping waits for. */
static void ks0108fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct ks0108fb *fb = info->par;

	if (atomic_xchg(&fb->drawn, 0) || ks0108fb_any_shown(fb, pages))
		ks0108_panel_damage(fb->panel, KS0108_FRONT_FBDEV);
}

/*
 * fsync() has no hook for drivers: it flushes this work. So the work stays
 * until the picture is on the glass, asleep, and with deferred io's lock free.
 */
static void ks0108fb_defio_work(struct work_struct *work)
{
	struct fb_info *info = container_of(to_delayed_work(work), struct fb_info, deferred_work);
	struct ks0108fb *fb = info->par;

	fb->defio_work(work);
	ks0108_panel_sync(fb->panel);
}

/**
 * ks0108fb_defio_init() - set deferred io up
 * @fb: a new frame buffer, with its memory
 *
 * Return: 0 or a negative error.
 */
int ks0108fb_defio_init(struct ks0108fb *fb)
{
	struct fb_info *info = fb->info;
	int ret;

	/*
	 * Half a period lets a redraw finish before the snapshot, and leaves
	 * the timer room to be late without the picture missing its period.
	 */
	fb->defio.delay = max(HZ / ks0108_panel_mode(fb->panel)->rate_hz / 2, 1U);
	fb->defio.deferred_io = ks0108fb_deferred_io;

	info->fbdefio = &fb->defio;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	fb->defio_work = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, ks0108fb_defio_work);

	return 0;
}

static struct ks0108fb *ks0108fb_of_vma(struct vm_area_struct *vma)
{
	struct fb_info *info = vma->vm_file->private_data;

	return info->par;
}

static void ks0108fb_vm_open(struct vm_area_struct *vma)
{
	const struct vm_operations_struct *ops = ks0108fb_of_vma(vma)->defio_vm_ops;

	if (ops->open)
		ops->open(vma);
}

static void ks0108fb_vm_close(struct vm_area_struct *vma)
{
	const struct vm_operations_struct *ops = ks0108fb_of_vma(vma)->defio_vm_ops;

	if (ops->close)
		ops->close(vma);
}

static vm_fault_t ks0108fb_vm_fault(struct vm_fault *vmf)
{
	struct ks0108fb *fb = ks0108fb_of_vma(vmf->vma);

	return READ_ONCE(fb->gone) ? VM_FAULT_SIGBUS : fb->defio_vm_ops->fault(vmf);
}

static vm_fault_t ks0108fb_vm_mkwrite(struct vm_fault *vmf)
{
	struct ks0108fb *fb = ks0108fb_of_vma(vmf->vma);

	return READ_ONCE(fb->gone) ? VM_FAULT_SIGBUS : fb->defio_vm_ops->page_mkwrite(vmf);
}

static const struct vm_operations_struct ks0108fb_vm_ops = {
	.open		= ks0108fb_vm_open,
	.close		= ks0108fb_vm_close,
	.fault		= ks0108fb_vm_fault,
	.page_mkwrite	= ks0108fb_vm_mkwrite,
};

/**
 * ks0108fb_mmap() - fb_ops.fb_mmap
 * @info: the frame buffer
 * @vma: the new mapping
 *
 * Return: 0 or a negative error.
 */
int ks0108fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct ks0108fb *fb = info->par;
	int ret = fb_deferred_io_mmap(info, vma);

	if (ret)
		return ret;

	fb->defio_vm_ops = vma->vm_ops;
	vma->vm_ops = &ks0108fb_vm_ops;

	return 0;
}
