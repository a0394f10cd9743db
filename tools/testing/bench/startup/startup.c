// SPDX-License-Identifier: GPL-2.0
/* startup TOOL: the CPU time and page faults of single calls, beside those of --help. */
#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define ROUNDS 201

static struct call {
	const char *name;
	char *argv[8];
	long microseconds[ROUNDS], faults[ROUNDS];
} calls[] = {
	{ .name = "--help", .argv = { NULL, "--help" } },
	{ .name = "text Hello", .argv = { NULL, "text", "-s", "192x64", "-o", "-", "Hello" } },
	{ .name = "text, Chinese",
	  .argv = { NULL, "text", "-s", "192x64", "-o", "-", "温度 25°C" } },
};

#define CALLS (sizeof(calls) / sizeof(calls[0]))

static void measure(struct call *call, int round, const posix_spawn_file_actions_t *actions)
{
	struct rusage usage;
	int status;
	pid_t pid;

	if (posix_spawn(&pid, call->argv[0], actions, NULL, call->argv, NULL) ||
	    wait4(pid, &status, 0, &usage) != pid || status)
		errx(1, "%s failed", call->name);
	call->microseconds[round] = (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000 +
				    usage.ru_utime.tv_usec + usage.ru_stime.tv_usec;
	call->faults[round] = usage.ru_minflt + usage.ru_majflt;
}

static int compare(const void *a, const void *b)
{
	return (*(const long *)a > *(const long *)b) - (*(const long *)a < *(const long *)b);
}

static double median(long *values)
{
	size_t middle = ROUNDS / 2;

	qsort(values, ROUNDS, sizeof(*values), compare);
	return (double)values[middle];
}

int main(int argc, char **argv)
{
	posix_spawn_file_actions_t actions;

	if (argc != 2)
		errx(2, "usage: startup TOOL");
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	/* In turns, so that a change in the machine's load falls on all alike. */
	for (int round = 0; round < ROUNDS; round++) {
		for (size_t i = 0; i < CALLS; i++) {
			calls[i].argv[0] = argv[1];
			measure(&calls[i], round, &actions);
		}
	}

	printf("%-16s %8s %12s %12s\n", "ks0108ctl", "CPU ms", "over --help", "page faults");
	for (size_t i = 0; i < CALLS; i++)
		printf("%-16s %8.2f %12.2f %12.0f\n", calls[i].name,
		       median(calls[i].microseconds) / 1000,
		       median(calls[i].microseconds) / median(calls[0].microseconds),
		       median(calls[i].faults));
	return 0;
}
