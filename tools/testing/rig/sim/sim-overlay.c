// SPDX-License-Identifier: GPL-2.0
/*
 * The file "overlay", on kernels with CONFIG_OF_OVERLAY, which offer user space
 * no way to one. Writing a blob applies it; the next write removes it again.
 */

#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static ssize_t sim_overlay_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *ppos)
{
	int *id = file->private_data, ret;
	void *blob;

	if (*id)
		return of_overlay_remove(id) ?: (ssize_t)count;

	blob = count > SZ_64K ? ERR_PTR(-EFBIG) : memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

#ifdef SIM_OVERLAY_BASE
	ret = of_overlay_fdt_apply(blob, count, id, NULL);
#else
	ret = of_overlay_fdt_apply(blob, count, id);
#endif
	kfree(blob);

	return ret ?: (ssize_t)count;
}

static const struct file_operations sim_overlay_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_overlay_write,
};

int sim_overlay_init(struct device *dev, struct dentry *dir)
{
	int *id;

	if (!IS_ENABLED(CONFIG_OF_OVERLAY))
		return 0;

	id = devm_kzalloc(dev, sizeof(*id), GFP_KERNEL);
	if (!id)
		return -ENOMEM;

	debugfs_create_file("overlay", 0200, dir, id, &sim_overlay_fops);

	return 0;
}
