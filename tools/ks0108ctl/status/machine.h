/* SPDX-License-Identifier: GPL-2.0 */
/* How the machine is doing, from /proc and /sys. What cannot be read is UNKNOWN. */
#ifndef KS0108CTL_STATUS_MACHINE_H
#define KS0108CTL_STATUS_MACHINE_H

#include <limits.h>

#include "device/sysfs.h"

#define UNKNOWN		INT_MIN
#define CPU_HISTORY	256

struct cpu {
	unsigned long long busy, total;
	int percent;
	uint8_t history[CPU_HISTORY];	/* percentages, the newest first */
	int count;
};

/* What goes before /proc and /sys: nothing, unless KS0108CTL_ROOT is set. */
const char *machine_root(void);
/* Reads the start of a file, as a string. Never waits for a writer, as a FIFO would have it. */
bool machine_read(const char *root, const char *path, char *text, size_t size);

/* The load since the last call. A @cpu that is all zeros gets that since boot. */
void machine_sample_cpu(struct cpu *cpu);
int machine_memory_percent(void);
/* As df has it. UNKNOWN while nothing is mounted at @folder. */
int machine_disk_percent(const char *folder);
int machine_celsius(void);
int machine_uptime_minutes(void);
bool machine_voltage_is_low(void);

#endif
