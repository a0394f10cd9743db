// SPDX-License-Identifier: GPL-2.0
/* Deferred io's mapping, with one addition: SIGBUS once the device is gone. */

#include <linux/fs.h>
#include <linux/mm.h>

#include "fbdev.h"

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
