/* SPDX-License-Identifier: GPL-2.0 */
/* A command on a pseudo-terminal, which gets our signals. */
#ifndef KS0108CTL_TERMINAL_CHILD_H
#define KS0108CTL_TERMINAL_CHILD_H

#include <sys/types.h>

#include "base/util.h"

struct child {
	pid_t pid;
	int master;		/* never blocks */
	int slave;		/* held open, so that @master never hangs up */
	int signals;		/* readable when child_attend() has work */
	int status;		/* as a shell would give it; -1 while the command runs */
	int64_t patience;	/* when to give up on a command that was told to end, or NEVER */
};

/* Exits with 127 if there is no such command, and with 126 if it cannot be run. */
void child_start(struct child *child, char *const *argv, int columns, int rows, bool echo);
void child_resize(const struct child *child, int columns, int rows);
/* Passes signals on, and sets @child->status once the command has ended or is given up. */
void child_attend(struct child *child);
/* Hangs up on whatever still has the terminal. */
void child_close(struct child *child);

#endif
