// SPDX-License-Identifier: GPL-2.0
/*
 * Each workload runs twice. Behind the simulator it is checked and counted; on
 * the Pi's own GPIO controller, free of the model's cost, it is timed.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define BUSY_NS		14000.0
#define PERIOD_NS	(1e9 / 30)

static const struct panel {
	const char *node, *wiring, *title;
} panels[] = {
	{ "fast3", "lines 3 0", "192x64, three select lines" },
	{ "fast2", "lines 2 0", "128x64, two select lines" },
	{ "fast4", "lines 4 0", "256x64, four select lines" },
	{ "fast-decoded", SIM_DECODED, "192x64, decoded from two lines" },
};

/* Sums over the frames. */
struct result {
	long long strobes, worst_strobes, gpio_writes, floor_writes, whole_frames, dirty_runs;
	struct flush_times times;
	long long cpu_ns;
};

static void require(bool holds, const char *what)
{
	if (!holds) {
		printf("failed: %s\n", what);
		exit(1);
	}
}

static void prepare(const struct workload *work, struct fb *fb, struct picture *picture)
{
	/* All CPUs share one clock, so a cursor on the other display would count as our time. */
	require(!write_file("0", CURSOR_BLINK), "the cursor stops");
	random_seed(1);
	fb_picture(fb, picture);
	require(fb_set_depth(fb, work->depth) && work->step(fb, picture, -1), work->name);
}

static void count(const struct panel *panel, const struct workload *work, struct result *result)
{
	static struct picture picture, before, after;
	struct rig rig;

	require(rig_open(&rig, panel->node, panel->wiring), panel->node);
	prepare(work, &rig.fb, &picture);

	for (int step = 0; step < work->frames; step++) {
		long long strobes, busiest = 0;

		sim_glass(&rig, &before);
		sim_do(&rig, "clear");
		require(work->step(&rig.fb, &picture, step), work->name);
		sim_glass(&rig, &after);
		require(work->depth > 1 || picture_equal(&after, &picture), "the glass is right");

		for (char name[] = "writes0"; name[6] < '4'; name[6]++)
			if (sim_stat(&rig, name) > busiest)
				busiest = sim_stat(&rig, name);
		strobes = sim_stat(&rig, "strobes");
		if (strobes > result->worst_strobes)
			result->worst_strobes = strobes;
		result->strobes += strobes;
		result->floor_writes += busiest;
		result->gpio_writes += sim_stat(&rig, "gpio_writes");
		result->whole_frames += after.width / 64 * 8 * (2 + 64);
		result->dirty_runs += dirty_run_strobes(&before, &after, NULL);
	}
	require(rig_close(&rig), "no rule is broken");
}

static void open_on_the_pi(const struct panel *panel, struct fb *fb)
{
	char node[64];

	snprintf(node, sizeof(node), "pi-%s", panel->node);
	require(!rig_bind(node) && fb_open(fb, node), node);
}

static void close_on_the_pi(struct fb *fb)
{
	fb_close(fb);
	rig_unbind(fb->device);
}

static void time_it(const struct panel *panel, const struct workload *work, struct result *result)
{
	static struct picture picture;
	struct fb fb;

	open_on_the_pi(panel, &fb);
	prepare(work, &fb, &picture);
	trace_flushes();
	result->cpu_ns = -worker_cpu_ns();
	for (int step = 0; step < work->frames; step++)
		require(work->step(&fb, &picture, step), work->name);
	sleep_ms(5);
	result->cpu_ns += worker_cpu_ns();
	result->times = traced_flushes();
	close_on_the_pi(&fb);
}

static void print_row(const struct workload *work, const struct result *r)
{
	double n = work->frames, us = 1000 * n;

	printf("%-19s %7.1f %6.2f %6.0f %6.0f %5.0f %6.0f | %5.0f %6.0f | %7.1f %6.0f\n", work->name,
	       r->strobes / n, r->strobes ? (double)r->gpio_writes / r->strobes : 0,
	       r->floor_writes * BUSY_NS / us, r->times.bus_ns / us, r->times.plan_ns / us,
	       r->cpu_ns / us, r->whole_frames / n, r->whole_frames * BUSY_NS / us,
	       r->dirty_runs / n, r->dirty_runs * BUSY_NS / us);
}

static void print_target(const char *name, const char *unit, double measured, double target)
{
	printf("%-20s %-26s %10.6g %10.6g  %s\n", name, unit, measured, target,
	       measured <= target ? "met" : "MISSED");
}

/* The longest that a write() waits for its flush to begin, at random moments. */
static double worst_wait_ns(void)
{
	static struct picture picture;
	long long worst = 0;
	struct rig rig;

	require(rig_open(&rig, panels[0].node, panels[0].wiring), "the panel binds");
	fb_picture(&rig.fb, &picture);
	for (int i = 0; i < 100; i++) {
		long long wait;

		/* Every other write comes just after a flush, and has to wait for the rate. */
		usleep(i % 2 ? 0 : random_below(70000));
		sim_do(&rig, "clear");
		PIXEL(&picture, i, 0) = 1;
		require(fb_write(&rig.fb, &picture), "write");
		wait = -now_ns();
		while (!sim_stat(&rig, "strobes"))
			usleep(500);
		wait += sim_stat(&rig, "last_strobe_ns") - fb_stat(&rig.fb, "last_flush_ns");
		if (wait > worst)
			worst = wait;
	}
	require(rig_close(&rig), "no rule is broken");

	return worst;
}

static void print_targets(const struct result *results)
{
	long long plan_ns = 0;

	printf("\nTargets, %s\n%-47s %10s %10s\n", panels[0].title, "", "measured", "at most");
	for (size_t i = 0; i < workload_count; i++) {
		const struct workload *work = &workloads[i];
		const struct result *r = &results[i];

		if (work->depth == 1 && r->times.worst_plan_ns > plan_ns)
			plan_ns = r->times.worst_plan_ns;
		if (work->target_is_mean)
			print_target(work->name, "strobes, mean", (double)r->strobes / work->frames,
				     work->target_strobes);
		else if (work->target_strobes >= 0)
			print_target(work->name, "strobes, worst", r->worst_strobes,
				     work->target_strobes);
		if (strcmp(work->name, "random frame") != 0)
			continue;
		print_target("", "GPIO writes a strobe", (double)r->gpio_writes / r->strobes, 8.5);
		print_target("", "bus time / 7.28 ms, mean",
			     r->times.bus_ns / 7.28e6 / work->frames, 1.05);
		print_target("", "bus time / 7.28 ms, worst", r->times.worst_bus_ns / 7.28e6, 1.05);
	}
	print_target("convert and plan", "instructions, worst", plan_ns, 300000);
	print_target("write() to flush", "periods, worst", worst_wait_ns() / PERIOD_NS, 1);
	print_target("one panel", "KiB", memory_for("pi-fast3") / 1024.0, 96);
	rig_unbind("pi-fast3");
}

int main(int argc, char **argv)
{
	struct result *results = calloc(ARRAY_COUNT(panels) * workload_count, sizeof(*results));
	size_t panel_count = argc > 1 ? strtoul(argv[1], NULL, 10) : ARRAY_COUNT(panels);

	require(results && panel_count >= 1 && panel_count <= ARRAY_COUNT(panels),
		"PANELS is 1 to 4");
	setvbuf(stdout, NULL, _IOLBF, 0);

	for (size_t p = 0; p < panel_count; p++) {
		printf("\n%s; means for a frame, times in us\n", panels[p].title);
		printf("%-19s %-42s | %-12s | %s\n", "", "ks0108fb", "whole frames", "dirty runs");
		printf("%-19s %7s %6s %6s %6s %5s %6s | %5s %6s | %7s %6s\n", "", "strobes",
		       "writes", "floor", "bus", "plan", "CPU", "str.", "time", "strobes", "time");
		for (size_t i = 0; i < workload_count; i++) {
			struct result *result = &results[p * workload_count + i];

			count(&panels[p], &workloads[i], result);
			time_it(&panels[p], &workloads[i], result);
			print_row(&workloads[i], result);
		}
	}
	print_targets(results);
	free(results);

	return 0;
}
