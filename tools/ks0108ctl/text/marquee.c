// SPDX-License-Identifier: GPL-2.0
#include "base/clock.h"
#include "text/marquee.h"

/* The crystals cannot follow more, so a faster marquee takes longer steps. */
#define MAX_FRAME_RATE	30

void marquee_run(const struct marquee *marquee)
{
	int stride = (marquee->speed + MAX_FRAME_RATE - 1) / MAX_FRAME_RATE;
	int64_t frame_ns = NS_PER_SECOND * stride / marquee->speed;
	int64_t end = (int64_t)marquee->loops * marquee->period;
	int64_t start = clock_now(), frame = 0;

	clock_catch_stop();
	/* The clock sets the place, so that a slow bus drops frames instead of falling behind. */
	do {
		marquee->show(marquee->context, (int)(frame * stride % marquee->period));
		if (!clock_wait(start + (frame + 1) * frame_ns))
			break;
		frame = (clock_now() - start) / frame_ns;
	} while (!end || frame * stride < end);
	marquee->show(marquee->context, 0);
}
