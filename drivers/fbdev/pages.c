// SPDX-License-Identifier: GPL-2.0
/*
 * Clearing up after a program that flipped pages. The next one may know of no
 * second page, and would draw on a hidden one. The core does not say which file
 * is opened, panned or closed, so this goes by the process that calls.
 */

#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "fbdev.h"

/* A process, with the files that it has opened itself; it may have inherited others. */
struct ks0108fb_user {
	struct list_head node;
	struct pid *pid;
	unsigned int files;
	bool panned;
};

static struct ks0108fb_user *ks0108fb_find_user(struct ks0108fb *fb)
{
	struct ks0108fb_user *user;

	list_for_each_entry(user, &fb->users, node)
		if (user->pid == task_tgid(current))
			return user;

	return NULL;
}

/* Returns NULL for lack of memory. */
static struct ks0108fb_user *ks0108fb_add_user(struct ks0108fb *fb)
{
	struct ks0108fb_user *user = ks0108fb_find_user(fb);

	if (user)
		return user;

	user = kzalloc(sizeof(*user), GFP_KERNEL);
	if (!user)
		return NULL;

	user->pid = get_pid(task_tgid(current));
	list_add(&user->node, &fb->users);

	return user;
}

static bool ks0108fb_is_alive(const struct ks0108fb_user *user)
{
	bool alive;

	rcu_read_lock();
	alive = pid_task(user->pid, PIDTYPE_TGID);
	rcu_read_unlock();

	return alive;
}

/* Forget @leaving and those that have ended. Once the last that panned is gone, so is the pan. */
static void ks0108fb_prune_users(struct ks0108fb *fb, const struct ks0108fb_user *leaving)
{
	struct ks0108fb_user *user, *next;
	bool flipping = false;

	list_for_each_entry_safe(user, next, &fb->users, node) {
		if (fb->files && user != leaving && ks0108fb_is_alive(user)) {
			flipping |= user->panned;
			continue;
		}
		list_del(&user->node);
		put_pid(user->pid);
		kfree(user);
	}

	if (fb->panned && !flipping) {
		ks0108fb_show_first_page(fb, fb->found_one_page);
		fb->panned = false;
	}
}

/**
 * ks0108fb_file_opened() - count a file, and note the mode that the first one finds
 * @fb: the frame buffer
 */
void ks0108fb_file_opened(struct ks0108fb *fb)
{
	struct ks0108fb_user *user;

	mutex_lock(&fb->lock);
	ks0108fb_prune_users(fb, NULL);
	if (!fb->files++)
		fb->found_one_page = fb->info->var.yres_virtual == fb->info->var.yres;

	user = ks0108fb_add_user(fb);
	if (user)
		user->files++;
	mutex_unlock(&fb->lock);
}

/**
 * ks0108fb_file_panned() - note that the calling process has left the first page
 * @fb: the frame buffer, locked
 *
 * With no file open it is through sysfs, and stays.
 */
void ks0108fb_file_panned(struct ks0108fb *fb)
{
	struct ks0108fb_user *user;

	if (!fb->files)
		return;

	user = ks0108fb_add_user(fb);
	if (user)
		user->panned = true;
	fb->panned = true;
}

/**
 * ks0108fb_file_closed() - count a file off
 * @fb: the frame buffer
 */
void ks0108fb_file_closed(struct ks0108fb *fb)
{
	struct ks0108fb_user *user;

	mutex_lock(&fb->lock);
	fb->files--;
	user = ks0108fb_find_user(fb);
	if (user && user->files > 1) {
		user->files--;
		user = NULL;
	}
	ks0108fb_prune_users(fb, user);
	mutex_unlock(&fb->lock);
}
