// SPDX-License-Identifier: GPL-2.0
/* When the panel is updated: after damage, within the rate, after errors, and to heal. */

#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/ktime.h>

#include "../fbdev/fbdev.h"

#define KS0108FB_RETRY_MS	250
/* Left to others between two flushes, however high the rate and slow the bus. */
#define KS0108FB_MIN_GAP_US	1000

/**
 * ks0108fb_damage() - note that the frame has changed
 * @fb: the frame buffer
 *
 * Converting a whole frame is cheap, so where it changed is not recorded.
 *
 * Context: any.
 */
void ks0108fb_damage(struct ks0108fb *fb)
{
	schedule_delayed_work(&fb->info->deferred_work, fb->defio.delay);
}

static void ks0108fb_retry_later(struct ks0108fb *fb)
{
	schedule_delayed_work(&fb->info->deferred_work, msecs_to_jiffies(KS0108FB_RETRY_MS));
}

static void ks0108fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct ks0108fb *fb = info->par;
	s64 early_us = ktime_us_delta(fb->next_flush, ktime_get());
	ktime_t begin;

	if (READ_ONCE(fb->gone))
		return;

	/* Keep to the rate here: fsync() skips the work's delay, and jiffies are coarse. */
	if (early_us >= 0)
		usleep_range(early_us + 1, early_us + 50);

	mutex_lock(&fb->lock);
	begin = ktime_get();
	if (ks0108_panel_update(&fb->panel))
		ks0108fb_retry_later(fb);
	mutex_unlock(&fb->lock);

	fb->next_flush = max(ktime_add_ns(begin, (u32)NSEC_PER_SEC / fb->panel.rate_hz),
			     ktime_add_us(ktime_get(), KS0108FB_MIN_GAP_US));
}

/**
 * ks0108fb_sync() - update the panel and wait for it
 * @fb: the frame buffer, not locked
 *
 * Return: 0, or the update's error.
 */
int ks0108fb_sync(struct ks0108fb *fb)
{
	ks0108fb_damage(fb);
	flush_delayed_work(&fb->info->deferred_work);

	return READ_ONCE(fb->panel.error);
}

/**
 * ks0108fb_blank() - fb_ops.fb_blank
 * @blank: FB_BLANK_*; every level turns the display off
 * @info: the frame buffer
 *
 * Return: 0. A bus error is retried like any other.
 */
int ks0108fb_blank(int blank, struct fb_info *info)
{
	struct ks0108fb *fb = info->par;
	bool blanked = blank != FB_BLANK_UNBLANK;

	/* An oops unblanks the console from any context. */
	if (oops_in_progress) {
		WRITE_ONCE(fb->panel.blanked, blanked);
		ks0108fb_damage(fb);
		return 0;
	}

	mutex_lock(&fb->lock);
	if (ks0108_panel_blank(&fb->panel, blanked))
		ks0108fb_retry_later(fb);
	mutex_unlock(&fb->lock);

	return 0;
}

/**
 * ks0108fb_schedule_heal() - start the wait for the next step of healing, if it is on
 * @fb: the frame buffer, locked
 */
void ks0108fb_schedule_heal(struct ks0108fb *fb)
{
	if (fb->panel.running && fb->panel.heal_period_ms)
		mod_delayed_work(system_power_efficient_wq, &fb->heal_work,
				 msecs_to_jiffies(fb->panel.heal_period_ms / KS0108_PAGES));
	else
		cancel_delayed_work(&fb->heal_work);
}

/* Writing what a healthy chip holds already shows nothing, so this cannot flicker. */
static void ks0108fb_heal(struct work_struct *work)
{
	struct ks0108fb *fb = container_of(to_delayed_work(work), struct ks0108fb, heal_work);

	mutex_lock(&fb->lock);
	ks0108_panel_distrust(&fb->panel, BIT(fb->heal_page));
	fb->heal_page = (fb->heal_page + 1) % KS0108_PAGES;
	ks0108fb_damage(fb);
	ks0108fb_schedule_heal(fb);
	mutex_unlock(&fb->lock);
}

/**
 * ks0108fb_init_worker() - prepare deferred io's parameters and the healing
 * @fb: the frame buffer
 */
void ks0108fb_init_worker(struct ks0108fb *fb)
{
	/*
	 * Half a period lets a redraw finish before the snapshot, and leaves
	 * the timer room to be late without the picture missing its period.
	 */
	fb->defio.delay = max(HZ / fb->panel.rate_hz / 2, 1U);
	fb->defio.deferred_io = ks0108fb_deferred_io;
	INIT_DELAYED_WORK(&fb->heal_work, ks0108fb_heal);
}
