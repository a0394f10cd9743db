// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "base/clock.h"
#include "status/machine.h"

/* The columns of /proc/stat that count. Guests' time, which follows, is in the first two too. */
enum { CPU_IDLE = 3, CPU_IOWAIT, CPU_COLUMNS = 8 };

/* A sensor's driver may load after we start. */
#define SEARCH_SECONDS	10

struct sensor {
	const char *names;	/* a pattern for the files that tell the sensors apart */
	const char *wanted[4];	/* part of what such a file holds, the best first */
	const char *value;	/* the file beside it */
	char path[PATH_MAX];
	int64_t next_search;
};

const char *machine_root(void)
{
	return getenv("KS0108CTL_ROOT") ?: "";
}

bool machine_read(const char *root, const char *path, char *text, size_t size)
{
	char *whole = xasprintf("%s%s", root, path);
	int fd = open(whole, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	ssize_t got = fd < 0 ? 0 : pread(fd, text, size - 1, 0);

	text[MAX(got, 0)] = '\0';
	if (fd >= 0)
		close(fd);
	free(whole);
	return got > 0;
}

static int percent_of(unsigned long long part, unsigned long long whole)
{
	return part < whole ? (int)(100.0 * part / whole + 0.5) : 100;
}

void machine_sample_cpu(struct cpu *cpu)
{
	unsigned long long busy = 0, total = 0;
	char text[256], *next = text + strlen("cpu ");

	if (machine_read(machine_root(), "/proc/stat", text, sizeof(text)) &&
	    !strncmp(text, "cpu ", strlen("cpu "))) {
		for (int column = 0; column < CPU_COLUMNS; column++) {
			unsigned long long ticks = strtoull(next, &next, 10);

			total += ticks;
			busy += column == CPU_IDLE || column == CPU_IOWAIT ? 0 : ticks;
		}
	}
	if (!total) {
		*cpu = (struct cpu){ .percent = UNKNOWN };
		return;
	}

	/* There may have been no tick, and the kernel's idle times can step back. */
	if (total > cpu->total && busy >= cpu->busy)
		cpu->percent = percent_of(busy - cpu->busy, total - cpu->total);
	if (cpu->total) {
		memmove(cpu->history + 1, cpu->history, CPU_HISTORY - 1);
		cpu->history[0] = cpu->percent;
		cpu->count = MIN(cpu->count + 1, CPU_HISTORY);
	}
	cpu->busy = busy;
	cpu->total = total;
}

static long long number_after(const char *text, const char *key)
{
	const char *found = strstr(text, key);

	return found ? strtoll(found + strlen(key), NULL, 10) : -1;
}

int machine_memory_percent(void)
{
	long long total, available;
	char text[256];

	machine_read(machine_root(), "/proc/meminfo", text, sizeof(text));
	total = number_after(text, "MemTotal:");
	available = number_after(text, "MemAvailable:");
	if (total <= 0 || available < 0 || available > total)
		return UNKNOWN;
	return percent_of(total - available, total);
}

/* Otherwise a disk that has dropped out would get the figure of the one that it was mounted on. */
static bool is_mount_point(const char *folder)
{
	char *above = xasprintf("%s/..", folder);
	struct stat own, parent;
	bool known = !stat(folder, &own) && !stat(above, &parent);

	free(above);
	return known && (own.st_dev != parent.st_dev || own.st_ino == parent.st_ino);
}

int machine_disk_percent(const char *folder)
{
	unsigned long long used, usable;
	struct statvfs disk;

	if (!is_mount_point(folder) || statvfs(folder, &disk))
		return UNKNOWN;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	return usable ? (int)((100 * used + usable - 1) / usable) : UNKNOWN;
}

static void search(struct sensor *sensor)
{
	char *pattern = xasprintf("%s%s", machine_root(), sensor->names);
	size_t best = ARRAY_SIZE(sensor->wanted);
	glob_t found = { 0 };

	sensor->path[0] = '\0';
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		struct attribute name = sysfs_read("%s", path);

		for (size_t rank = 0; rank < best && sensor->wanted[rank]; rank++) {
			if (!strstr(name.text, sensor->wanted[rank]))
				continue;
			snprintf(sensor->path, sizeof(sensor->path), "%.*s%s",
				 (int)(basename(path) - path), path, sensor->value);
			best = rank;
		}
	}
	globfree(&found);
	free(pattern);
}

static int number_in(const char *text)
{
	char *end;
	long number = strtol(text, &end, 10);

	return end == text || number < -INT_MAX / 2 || number > INT_MAX / 2 ? UNKNOWN : (int)number;
}

static int read_sensor(struct sensor *sensor)
{
	int value = number_in(sysfs_read("%s", sensor->path).text);

	if (value != UNKNOWN || clock_now() < sensor->next_search)
		return value;
	sensor->next_search = clock_now() + SEARCH_SECONDS * NS_PER_SECOND;
	search(sensor);
	return number_in(sysfs_read("%s", sensor->path).text);
}

int machine_celsius(void)
{
	static struct sensor zone = {
		.names = "/sys/class/thermal/thermal_zone*/type",
		.wanted = { "cpu", "pkg", "soc", "" },
		.value = "temp",
	};
	int milli = read_sensor(&zone);

	return milli == UNKNOWN ? UNKNOWN : (milli + (milli < 0 ? -500 : 500)) / 1000;
}

int machine_uptime_minutes(void)
{
	int seconds = number_in(sysfs_read("%s/proc/uptime", machine_root()).text);

	return seconds < 0 ? UNKNOWN : seconds / 60;
}

bool machine_voltage_is_low(void)
{
	static struct sensor supply = {
		.names = "/sys/class/hwmon/hwmon*/name",
		.wanted = { "rpi_volt" },
		.value = "in0_lcrit_alarm",
	};

	return read_sensor(&supply) > 0;
}
