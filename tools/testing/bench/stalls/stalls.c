// SPDX-License-Identifier: GPL-2.0
/* The longest waits of a program that animates through a mapping, and of a bystander. */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rig.h"

#define NODE		"pi-fast3"
#define FLUSHES		100

static void note(long long *worst, long long begin)
{
	long long took = now_ns() - begin;

	if (took > *worst)
		*worst = took;
}

/* Whole frames of noise, several to a period, so that stores meet every phase of a flush. */
static void animate(uint8_t *map, long long *worst)
{
	for (;;) {
		long long begin = now_ns();

		*(volatile uint8_t *)map = random_below(256);
		note(worst, begin);
		for (int i = 1; i < 1536; i++)
			map[i] = random_below(256);
		usleep(random_below(8000));
	}
}

static void print_target(const char *name, long long ns, int target_ms)
{
	printf("%-47s %10.3f %10d  %s\n", name, ns / 1e6, target_ms,
	       ns <= target_ms * 1000000LL ? "met" : "MISSED");
}

int main(void)
{
	long long *store = mmap(NULL, sizeof(*store), PROT_READ | PROT_WRITE,
				MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	int refresh = open("/proc/sys/vm/stat_refresh", O_WRONLY);
	long long work = 0, end;
	struct fb fb;
	uint8_t *map;
	pid_t child;

	if (store == MAP_FAILED || refresh < 0 || rig_bind(NODE) || !fb_open(&fb, NODE) ||
	    !(map = fb_map(&fb))) {
		puts("not ok the panel can be mapped");
		return 1;
	}

	child = fork();
	if (!child)
		animate(map, store);

	/* Reading the counters waits for a flush, so not between two samples. */
	for (end = fb_stat(&fb, "flushes") + FLUSHES; fb_stat(&fb, "flushes") < end;) {
		for (int i = 0; i < 100; i++) {
			long long begin;

			usleep(random_below(4000));
			begin = now_ns();
			if (pwrite(refresh, "1", 1, 0) < 0)
				return 1;
			note(&work, begin);
		}
	}
	kill(child, SIGKILL);
	wait(NULL);

	printf("\n%-47s %10s %10s\n", "Longest waits under an animation, ms", "measured", "at most");
	print_target("a store to the mapping", *store, 1);
	print_target("other work on the system workqueue", work, 5);

	return 0;
}
