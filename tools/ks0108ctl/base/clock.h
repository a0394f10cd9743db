/* SPDX-License-Identifier: GPL-2.0 */
/* Time in nanoseconds, and waiting for it. */
#ifndef KS0108CTL_BASE_CLOCK_H
#define KS0108CTL_BASE_CLOCK_H

#include <poll.h>

#include "base/util.h"

#define NS_PER_MS	1000000LL
#define NS_PER_SECOND	1000000000LL
#define NEVER		INT64_MAX

int64_t clock_now(void);
/* From now on SIGINT and SIGTERM end clock_wait(), not the program. */
void clock_catch_stop(void);
/* The same, for poll(): the descriptor is readable once one of those has come. */
int clock_stop_fd(void);
/* Returns false if one of those arrives before @deadline. */
bool clock_wait(int64_t deadline);
/* poll() until @deadline, which may be NEVER. Returns whether any descriptor is ready. */
bool clock_poll(struct pollfd *fds, int count, int64_t deadline);

#endif
