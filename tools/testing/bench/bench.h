/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include "rig.h"

#define CURSOR_BLINK	"/sys/class/graphics/fbcon/cursor_blink"

struct workload {
	const char *name;
	int frames;
	int depth;
	/* Leave in @picture what the glass should then show. Step -1 prepares, and is not counted. */
	bool (*step)(const struct fb *fb, struct picture *picture, int step);
	int target_strobes;	/* for a frame at 192x64 with three select lines; -1 if none */
	bool target_is_mean;
};

extern const struct workload workloads[];
extern const size_t workload_count;

/* From the driver's tracepoint. */
struct flush_times {
	long long bus_ns, worst_bus_ns, plan_ns, worst_plan_ns, strobes;
};

void trace_flushes(void);
struct flush_times traced_flushes(void);
/* The CPU time that all kernel workers have had. */
long long worker_cpu_ns(void);
/* Bind @node and return the kernel memory that it then holds. */
long long memory_for(const char *node);

#endif
