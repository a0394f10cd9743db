// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "device/char_module.h"
#include "device/share.h"

/* Longer than a picture takes on the slowest bus. Whoever holds the lock then is frozen. */
#define PATIENCE_NS	(3 * NS_PER_SECOND)
#define RETRY_NS	(2 * NS_PER_MS)

static bool open_locks(struct share *share, const char *node)
{
	snprintf(share->node, sizeof(share->node), "%s", node);
	share->watch = -1;
	share->locks = open(strcmp(node, CHAR_DEVICE) ? node : "/dev", O_RDONLY | O_CLOEXEC);
	return share->locks >= 0;
}

/* Whether another command has a ticket of @first or later. */
static bool is_taken_from(const struct share *share, int64_t first)
{
	struct flock rest = { .l_type = F_WRLCK, .l_start = first };

	return !fcntl(share->locks, F_OFD_GETLK, &rest) && rest.l_type != F_UNLCK;
}

/* Closing the node wakes the command in front, which then finds the lock. */
static void take_place(struct share *share)
{
	struct flock byte = { .l_type = F_RDLCK, .l_start = share->ticket, .l_len = 1 };
	int knock;

	if (fcntl(share->locks, F_OFD_SETLK, &byte))
		die_errno("cannot lock %s", share->node);
	share_lock(share);
	knock = share_has_others(share) ? open(share->node, O_WRONLY | O_CLOEXEC) : -1;
	if (knock >= 0)
		close(knock);
	share_unlock(share);
}

bool share_open(struct share *share, const char *node)
{
	if (!open_locks(share, node))
		return false;
	share->watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (share->watch >= 0 &&
	    inotify_add_watch(share->watch, node, IN_ATTRIB | IN_CLOSE) < 0) {
		close(share->watch);
		share->watch = -1;
	}
	if (stat(node, &share->seen)) {
		share_close(share);
		return false;
	}
	if (share->ticket)
		take_place(share);
	return true;
}

void share_close(struct share *share)
{
	if (share->locks >= 0)
		close(share->locks);
	if (share->watch >= 0)
		close(share->watch);
	share->locks = -1;
	share->watch = -1;
}

void share_lock(struct share *share)
{
	int64_t limit = clock_now() + (share->impatient ? 0 : PATIENCE_NS);
	sigset_t suspend;

	/* Ctrl-Z waits for the end of the picture. */
	sigemptyset(&suspend);
	sigaddset(&suspend, SIGTSTP);
	sigprocmask(SIG_BLOCK, &suspend, &share->signals);
	for (;;) {
		share->impatient = flock(share->locks, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK;
		if (!share->impatient || clock_now() >= limit)
			return;
		clock_poll(NULL, 0, clock_now() + RETRY_NS);
	}
}

void share_unlock(struct share *share)
{
	flock(share->locks, LOCK_UN);
	sigprocmask(SIG_SETMASK, &share->signals, NULL);
}

void share_join(struct share *share)
{
	/* An older message is no reason to wait. */
	share_look(share);
	share->message_ends = 0;
	share->ticket = clock_now();
	if (share->locks >= 0)
		take_place(share);
}

/* Returns whether any was a writer's. Events for a file have no names. */
static bool take_closes(const struct share *share)
{
	struct inotify_event event;
	bool closed = false;

	while (share->watch >= 0 && read(share->watch, &event, sizeof(event)) > 0)
		closed |= !!(event.mask & IN_CLOSE_WRITE);
	return closed;
}

void share_ignore_closes(struct share *share)
{
	take_closes(share);
}

enum turn share_look(struct share *share)
{
	struct stat now;

	share->disturbed |= take_closes(share);
	if (stat(share->node, &now) || now.st_ino != share->seen.st_ino)
		return TURN_GONE;
	if (now.st_mtim.tv_sec != share->seen.st_mtim.tv_sec ||
	    now.st_mtim.tv_nsec != share->seen.st_mtim.tv_nsec)
		share->message_ends = clock_now() + SHARE_MESSAGE_NS;
	share->seen = now;
	if (share->ticket &&
	    (clock_now() < share->message_ends || is_taken_from(share, share->ticket)))
		return TURN_WAIT;
	return TURN_OURS;
}

bool share_has_others(const struct share *share)
{
	return is_taken_from(share, 0);
}

void share_post_message(const struct share *share)
{
	if (share_has_others(share))
		utimensat(AT_FDCWD, share->node, NULL, 0);
}

/* If the node cannot be opened, the drawing fails too, and says why. */
void share_begin_message(struct share *share, const char *node)
{
	*share = (struct share){ 0 };
	open_locks(share, node);
	/* First, or a marquee on a slow bus might never let go. */
	share_post_message(share);
	share_lock(share);
}

void share_end_message(struct share *share)
{
	share_unlock(share);
	share_close(share);
}
