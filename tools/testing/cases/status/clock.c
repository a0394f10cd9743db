// SPDX-License-Identifier: GPL-2.0
/*
 * For LD_PRELOAD: a time that starts at $START, in seconds since 1970, and passes only while the
 * tool waits. Each wait ends at once, after the command $STEP has been given its number. The wait
 * after $STEPS gets SIGTERM.
 */
#include <dlfcn.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define NS_PER_SECOND 1000000000LL

static long long elapsed, waits;

static long long setting(const char *name)
{
	return strtoll(getenv(name) ?: "0", NULL, 10);
}

time_t time(time_t *copy)
{
	time_t now = setting("START") + elapsed / NS_PER_SECOND;

	if (copy)
		*copy = now;
	return now;
}

int clock_gettime(clockid_t clock, struct timespec *now)
{
	(void)clock;
	*now = (struct timespec){ 1000 + elapsed / NS_PER_SECOND, elapsed % NS_PER_SECOND };
	return 0;
}

int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
	int (*real)(struct pollfd *fds, nfds_t count, const struct timespec *timeout,
		    const sigset_t *mask) = dlsym(RTLD_NEXT, "ppoll");
	char command[PATH_MAX];

	waits++;
	unsetenv("LD_PRELOAD");
	snprintf(command, sizeof(command), "%s %lld", getenv("STEP") ?: "", waits);
	if (getenv("STEP") && system(command))
		abort();
	if (count && waits > setting("STEPS"))
		raise(SIGTERM);
	else if (timeout)
		elapsed += timeout->tv_sec * NS_PER_SECOND + timeout->tv_nsec;
	return real(fds, count, &(struct timespec){ 0 }, mask);
}
