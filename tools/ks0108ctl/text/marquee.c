// SPDX-License-Identifier: GPL-2.0
#include <signal.h>
#include <time.h>

#include "text/marquee.h"

#define NS_PER_SECOND	1000000000LL
/* The crystals cannot follow more, so a faster marquee takes longer steps. */
#define MAX_FRAME_RATE	30

static int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

/* Returns false if one of @stop arrives first. */
static bool wait_until(int64_t deadline, const sigset_t *stop)
{
	int64_t left = deadline - now_ns();
	struct timespec timeout = { 0 };

	if (left > 0)
		timeout = (struct timespec){ left / NS_PER_SECOND, left % NS_PER_SECOND };
	return sigtimedwait(stop, NULL, &timeout) < 0;
}

void marquee_run(const struct marquee *marquee)
{
	int stride = (marquee->speed + MAX_FRAME_RATE - 1) / MAX_FRAME_RATE;
	int64_t frame_ns = NS_PER_SECOND * stride / marquee->speed;
	int64_t end = (int64_t)marquee->loops * marquee->period;
	int64_t start = now_ns(), frame = 0;
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	/* The clock sets the place, so that a slow bus drops frames instead of falling behind. */
	do {
		marquee->show(marquee->context, (int)(frame * stride % marquee->period));
		if (!wait_until(start + (frame + 1) * frame_ns, &stop))
			break;
		frame = (now_ns() - start) / frame_ns;
	} while (!end || frame * stride < end);
	marquee->show(marquee->context, 0);
}
