// SPDX-License-Identifier: GPL-2.0
/* FBIO_WAITFORVSYNC, by which programs pace themselves. */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "fbdev.h"

static int ks0108fb_wait_for_vsync(struct ks0108fb *fb)
{
	ktime_t now = ktime_get();
	ktime_t left = ktime_sub(ks0108_panel_next_period(fb->panel, now), now);
	int ret;

	ret = wait_event_interruptible_hrtimeout(fb->unbound, READ_ONCE(fb->gone), left);
	if (ret == -ETIME)
		return 0;
	if (ret)
		return ret;

	return -ENODEV;
}

/**
 * ks0108fb_compat_ioctl() - fb_ops.fb_compat_ioctl, for a 32-bit program on a 64-bit kernel
 * @info: the frame buffer, which the core has not locked
 * @cmd: the request
 * @arg: ignored, as by the Pi's own frame buffers: many programs pass no valid pointer
 *
 * Return: 0 or a negative error.
 */
int ks0108fb_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	return cmd == FBIO_WAITFORVSYNC ? ks0108fb_wait_for_vsync(info->par) : -ENOTTY;
}

/**
 * ks0108fb_ioctl() - fb_ops.fb_ioctl
 * @info: the frame buffer, locked
 * @cmd: the request
 * @arg: its argument
 *
 * Other calls wait for that lock, some with the console's in hand, so it is dropped meanwhile.
 *
 * Return: 0 or a negative error.
 */
int ks0108fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	unlock_fb_info(info);
	ret = ks0108fb_compat_ioctl(info, cmd, arg);
	lock_fb_info(info);

	return ret;
}
