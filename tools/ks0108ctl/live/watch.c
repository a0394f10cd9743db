// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "live/watch.h"

#define MAX_LINKS	8
#define FOLDER_EVENTS	(IN_CREATE | IN_MOVED_TO | IN_ONLYDIR)
#define FILE_EVENTS	(IN_MODIFY | IN_CLOSE_WRITE | IN_ATTRIB)

/* A name in a folder or, with no name, the file itself. */
struct watched {
	int number;
	char *name;
};

static void add(struct watch *watch, const char *path, const char *name)
{
	int number = inotify_add_watch(watch->fd, path,
				       IN_MASK_ADD | (name ? FOLDER_EVENTS : FILE_EVENTS));

	if (number < 0 && errno == ENOSPC)
		die(STATUS_FAILED, "cannot watch %s: raise fs.inotify.max_user_watches", path);
	if (number < 0)
		return;
	watch->list = xreallocarray(watch->list, watch->count + 1, sizeof(*watch->list));
	watch->list[watch->count++] = (struct watched){
		number, name ? xasprintf("%s", name) : NULL
	};
}

/* Watches each name of the path in its folder, going where the links lead. */
static void add_folders(struct watch *watch)
{
	char *folder = xasprintf("%s", *watch->path == '/' ? "/" : "./");
	char *path = xasprintf("%s", watch->path), *rest = path, *name;
	int links = 0;

	while ((name = strsep(&rest, "/"))) {
		char target[PATH_MAX] = "", *next;

		if (!*name)
			continue;
		add(watch, folder, name);
		next = xasprintf("%s%s", folder, name);
		if (links < MAX_LINKS && readlink(next, target, sizeof(target) - 1) > 0) {
			links++;
			rest = xasprintf("%s/%s", target, rest ?: "");
			free(path);
			path = rest;
			if (*target == '/')
				memcpy(folder, "/", sizeof("/"));
		} else {
			free(folder);
			folder = xasprintf("%s/", next);
		}
		free(next);
	}
	free(folder);
	free(path);
}

static bool is_watched(const struct watch *watch, int number, const char *name)
{
	for (size_t i = 0; i < watch->count; i++)
		if (watch->list[i].number == number &&
		    (!name || !strcmp(watch->list[i].name ?: "", name)))
			return true;
	return false;
}

static void free_list(struct watch *watch)
{
	for (size_t i = 0; i < watch->count; i++)
		free(watch->list[i].name);
	free(watch->list);
}

static void renew(struct watch *watch)
{
	struct watch old = *watch;

	watch->list = NULL;
	watch->count = 0;
	add_folders(watch);
	add(watch, watch->path, NULL);
	for (size_t i = 0; i < old.count; i++)
		if (!is_watched(watch, old.list[i].number, NULL))
			inotify_rm_watch(watch->fd, old.list[i].number);
	free_list(&old);
}

void watch_open(struct watch *watch, const char *path)
{
	*watch = (struct watch){ .path = path, .fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC) };
	if (watch->fd < 0)
		die_errno("cannot watch %s (see fs.inotify.max_user_instances)", path);
	renew(watch);
}

enum change watch_take(struct watch *watch)
{
	char buffer[4096] __attribute__((aligned(__alignof__(struct inotify_event))));
	ssize_t size = read(watch->fd, buffer, sizeof(buffer));
	enum change change = CHANGE_NONE;

	for (ssize_t at = 0; at < size;) {
		const struct inotify_event *event = (void *)(buffer + at);

		at += (ssize_t)(sizeof(*event) + event->len);
		if (!(event->mask & IN_Q_OVERFLOW) &&
		    !is_watched(watch, event->wd, event->len ? event->name : ""))
			continue;
		if (event->mask & (IN_CLOSE_WRITE | IN_MOVED_TO))
			change = CHANGE_DONE;
		else if (!change || event->mask & (IN_MODIFY | IN_CREATE))
			change = CHANGE_UNDER_WAY;
	}
	if (change)
		renew(watch);
	return change;
}

void watch_close(struct watch *watch)
{
	free_list(watch);
	close(watch->fd);
}
