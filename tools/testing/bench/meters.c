// SPDX-License-Identifier: GPL-2.0
/* Time and memory, from the kernel's tracepoints and from /proc. */

#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define TRACING	"/sys/kernel/tracing"

static char text[1 << 20];

/* Trace just these events, from an empty buffer. */
static void trace_start(const char *events)
{
	int fd = open(TRACING "/set_event", O_WRONLY | O_TRUNC);

	if (dprintf(fd, "%s\n", events) < 0) {
		printf("cannot trace %s\n", events);
		exit(1);
	}
	close(fd);
	close(open(TRACING "/trace", O_WRONLY | O_TRUNC));
}

static long long field(const char *line, const char *name, int base)
{
	const char *at = strstr(line, name);

	return at ? (long long)strtoull(at + strlen(name), NULL, base) : 0;
}

void trace_flushes(void)
{
	trace_start("ks0108fb:ks0108fb_flush");
}

struct flush_times traced_flushes(void)
{
	struct flush_times times = {};
	char *rest = text, *line;

	read_file(text, sizeof(text), TRACING "/trace");
	while ((line = strsep(&rest, "\n"))) {
		long long plan = field(line, "plan_ns=", 10);
		long long bus = field(line, "flush_ns=", 10) - plan;

		times.strobes += field(line, "strobes=", 10);
		times.plan_ns += plan;
		times.bus_ns += bus;
		if (plan > times.worst_plan_ns)
			times.worst_plan_ns = plan;
		if (bus > times.worst_bus_ns)
			times.worst_bus_ns = bus;
	}

	return times;
}

long long worker_cpu_ns(void)
{
	long long total = 0;
	char line[128];
	glob_t tasks;

	if (glob("/proc/[0-9]*", 0, NULL, &tasks))
		exit(1);
	for (size_t i = 0; i < tasks.gl_pathc; i++)
		if (read_file(line, sizeof(line), "%s/comm", tasks.gl_pathv[i]) > 0 &&
		    !strncmp(line, "kworker", 7) &&
		    read_file(line, sizeof(line), "%s/schedstat", tasks.gl_pathv[i]) > 0)
			total += strtoll(line, NULL, 10);
	globfree(&tasks);

	return total;
}

static long long vmalloc_bytes(void)
{
	char *rest = text, *line;
	long long pages = 0;

	read_file(text, sizeof(text), "/proc/vmallocinfo");
	while ((line = strsep(&rest, "\n")))
		if (strstr(line, "[ks0108fb]"))
			pages += field(line, "pages=", 10);

	return pages * getpagesize();
}

long long memory_for(const char *node)
{
	static struct {
		long long address, bytes;
	} blocks[8192];
	char *rest = text, *line, self[32];
	long long total = 0;
	size_t count = 0;
	int trace = open(TRACING "/tracing_on", O_WRONLY);

	trace_start("kmalloc kfree kmem_cache_alloc kmem_cache_free");
	if (rig_bind(node))
		exit(1);
	sleep_ms(200);
	if (write(trace, "0", 1) != 1)
		exit(1);
	close(trace);

	/* What this process allocated in the probe, less what anyone has freed since. */
	snprintf(self, sizeof(self), "bench-%d ", getpid());
	read_file(text, sizeof(text), TRACING "/trace");
	while ((line = strsep(&rest, "\n")) && count < ARRAY_COUNT(blocks)) {
		long long address = field(line, " ptr=", 16);

		for (size_t i = 0; i < count; i++)
			if (blocks[i].address == address)
				blocks[i].bytes = 0;
		if (strstr(line, self)) {
			blocks[count].address = address;
			blocks[count++].bytes = field(line, "bytes_alloc=", 10);
		}
	}
	while (count--)
		total += blocks[count].bytes;

	return total + vmalloc_bytes();
}
