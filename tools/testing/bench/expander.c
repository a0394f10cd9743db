// SPDX-License-Identifier: GPL-2.0
/* A panel behind an expander. The modelled bus takes its time, so one run counts and times. */

#include <stdio.h>
#include <string.h>

#include "bench.h"

/* E has to rise and to fall. */
#define LEAST_TRANSFERS	2

static void print_row(const struct workload *work, const struct result *r)
{
	double us = 1000.0 * work->slow_frames, strobes = r->strobes;
	double wire_floor = LEAST_TRANSFERS * strobes * r->wire_ns / r->transfers;
	double chip_floor = r->floor_writes * BUSY_NS;
	double floor = wire_floor > chip_floor ? wire_floor : chip_floor;

	printf("%-19s %7.1f %9.3f %6.2f %9.0f %9.0f %6.2f\n", work->name,
	       strobes / work->slow_frames, r->transfers / strobes, r->wire_bytes / strobes,
	       floor / us, r->times.bus_ns / us, r->times.bus_ns / floor);
}

void bench_expander(const char *panel)
{
	char sim[64];
	struct rig rig = { .sim = sim };

	snprintf(sim, sizeof(sim), "%s-bus", panel);
	require(fb_open(&rig.fb, panel), panel);
	printf("\n192x64 behind %s; transfers and bytes for a strobe, times in us\n", panel);
	printf("%-19s %7s %9s %6s %9s %9s %6s\n", "", "strobes", "transfers", "bytes", "floor", "bus",
	       "ratio");

	for (const struct workload *work = workloads; work < workloads + workload_count; work++) {
		struct result r = {};

		if (!work->slow_frames || !is_wanted(work->name))
			continue;
		count_frames(&rig, work, work->slow_frames, &r);
		print_row(work, &r);
		if (!strcmp(work->name, "random frame") && strstr(panel, "mcp23017"))
			print_target("", "transfers a strobe", (double)r.transfers / r.strobes, 2.1);
	}
	require(rig_close(&rig), "no rule is broken");
}
