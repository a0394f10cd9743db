/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_H
#define KS0108FB_H

#include <linux/fb.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../panel/panel.h"

/* The console's 16 colours, then two entries of our own for glyphs. */
#define KS0108FB_COLOURS	16
#define KS0108FB_DARK		KS0108FB_COLOURS
#define KS0108FB_LIT		(KS0108FB_COLOURS + 1)

/**
 * struct ks0108fb - a frame buffer and the panel that shows it
 * @info: the fbdev device, whose private data this is
 * @ref: held by the bound device and by the fbdev core; open files outlive the device
 * @defio: deferred io's parameters
 * @defio_vm_ops: its handlers for a mapping, which ours wrap
 * @palette: the console's colours as pixels, each black or white
 * @next_flush: the earliest time for the next flush; the worker's own
 * @gone: the device has been unbound
 * @pins_module: this holds a reference to the module
 * @heal_work: distrusts one page at a time
 * @heal_page: the next one; the work's own
 * @lock: protects @stopped and @panel
 * @stopped: the panel is meant to be off: suspended, shut down or unbound
 * @panel: the panel; not running once @gone, when its resources are gone too
 */
struct ks0108fb {
	struct fb_info *info;
	struct kref ref;
	struct fb_deferred_io defio;
	const struct vm_operations_struct *defio_vm_ops;
	u32 palette[KS0108FB_LIT + 1];
	ktime_t next_flush;
	bool gone;
	bool pins_module;

	struct delayed_work heal_work;
	unsigned int heal_page;

	struct mutex lock; /* protects what follows */
	bool stopped;
	struct ks0108_panel panel;
};

/* fb.c */
struct ks0108fb *ks0108fb_create(struct device *dev);
int ks0108fb_register(struct ks0108fb *fb);

/* fb-draw.c */
ssize_t ks0108fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos);
ssize_t ks0108fb_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *ppos);
void ks0108fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void ks0108fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void ks0108fb_imageblit(struct fb_info *info, const struct fb_image *image);

/* fb-mmap.c */
int ks0108fb_mmap(struct fb_info *info, struct vm_area_struct *vma);

/* fb-mode.c */
void ks0108fb_init_mode(struct ks0108fb *fb);
int ks0108fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int ks0108fb_set_par(struct fb_info *info);
int ks0108fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
		       unsigned int blue, unsigned int alpha, struct fb_info *info);

/* worker.c */
void ks0108fb_init_worker(struct ks0108fb *fb);
void ks0108fb_damage(struct ks0108fb *fb);
int ks0108fb_sync(struct ks0108fb *fb);
int ks0108fb_blank(int blank, struct fb_info *info);
void ks0108fb_schedule_heal(struct ks0108fb *fb);

/* debugfs.c */
int ks0108fb_debugfs_init(struct ks0108fb *fb);

/* sysfs.c */
extern const struct attribute_group *ks0108fb_groups[];

#endif
