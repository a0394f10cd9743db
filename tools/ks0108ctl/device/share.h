/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The queue for one glass. It is kept by the kernel, on the device's node, so it needs no daemon,
 * no file and no right but that to draw, and a command that is killed leaves nothing behind.
 *
 * - A live command holds a read lock on one byte. Its offset is the time when it joined, and the
 *   highest has the glass.
 * - A command that draws once and ends touches the node. The queue then waits a few seconds.
 * - flock() is held for each picture, so that an older one cannot land on top of a newer.
 * - inotify tells the command in front that another has been at the node, or that it is gone.
 *
 * The kernel lets only one program open /dev/lcd, so its locks are on the folder /dev.
 */
#ifndef KS0108CTL_DEVICE_SHARE_H
#define KS0108CTL_DEVICE_SHARE_H

#include <signal.h>
#include <sys/stat.h>

#include "base/clock.h"

/* How long live commands leave the picture of a command that has ended. */
#define SHARE_MESSAGE_NS	(5 * NS_PER_SECOND)

enum turn { TURN_OURS, TURN_WAIT, TURN_GONE };

struct share {
	char node[16];
	int locks;
	int watch;		/* readable when it is time to look; -1 if inotify is used up */
	struct stat seen;
	int64_t ticket;		/* 0 until share_join(); it outlasts share_close() */
	int64_t message_ends;
	bool disturbed;		/* another program may have drawn; for the caller to clear */
	bool impatient;
	sigset_t signals;
};

/* For a live command, with @share zeroed at first. Returns false, with errno set, on failure. */
bool share_open(struct share *share, const char *node);
void share_close(struct share *share);
/* Round each picture. */
void share_lock(struct share *share);
void share_unlock(struct share *share);
/* Takes a ticket, and wakes the command that was in front. */
void share_join(struct share *share);
enum turn share_look(struct share *share);
/* For after our own close of the node. */
void share_ignore_closes(struct share *share);
bool share_has_others(const struct share *share);
/* Has the others leave the present picture for SHARE_MESSAGE_NS. */
void share_post_message(const struct share *share);

/* Round the picture of a command that draws once. */
void share_begin_message(struct share *share, const char *node);
void share_end_message(struct share *share);

#endif
