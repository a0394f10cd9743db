/* SPDX-License-Identifier: GPL-2.0 */
/* Noticing that a path has new content, whichever file, folders and links it then leads through. */
#ifndef KS0108CTL_LIVE_WATCH_H
#define KS0108CTL_LIVE_WATCH_H

#include "base/util.h"

enum change { CHANGE_NONE, CHANGE_UNDER_WAY, CHANGE_DONE };

struct watch {
	const char *path;
	int fd;			/* readable when there may be a change */
	struct watched *list;
	size_t count;
};

void watch_open(struct watch *watch, const char *path);
/* The latest change since the last call. It does not wait. */
enum change watch_take(struct watch *watch);
void watch_close(struct watch *watch);

#endif
