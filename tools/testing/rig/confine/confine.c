// SPDX-License-Identifier: GPL-2.0
/*
 * confine SECONDS COMMAND...: run a command with no signal ignored or blocked, and end all that
 * it started, in any session, when it exits, when the time is up (0 is never), on a signal, or
 * when our parent dies. Exits as the command did, with 124 if the time is up, or with 128 + signal.
 */

#include <dirent.h>
#include <err.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define TIME_IS_UP	124
#define FAILED		125
#define NOT_RUN		127
/* In tenths of a second: for a suite to remove its files after SIGTERM. */
#define GRACE		50

static pid_t parent_of(pid_t pid)
{
	char text[128] = "";
	const char *name_end;
	FILE *file;

	snprintf(text, sizeof(text), "/proc/%d/stat", pid);
	file = fopen(text, "re");
	if (!file)
		return 0;
	text[fread(text, 1, sizeof(text) - 1, file)] = '\0';
	fclose(file);

	/* "PID (NAME) S PARENT", and the name may hold anything. */
	name_end = strrchr(text, ')');
	return name_end ? (pid_t)strtol(name_end + strlen(") S"), NULL, 10) : 0;
}

static void signal_descendants(int signo)
{
	DIR *proc = opendir("/proc");
	const struct dirent *entry;

	if (!proc)
		err(FAILED, "/proc");
	while ((entry = readdir(proc))) {
		pid_t pid = (pid_t)strtol(entry->d_name, NULL, 10), above = pid;

		do
			above = parent_of(above);
		while (above && above != getpid());
		if (above)
			kill(pid, signo);
	}
	closedir(proc);
}

/* Orphans become our children, so with no child there is no descendant. */
static bool all_ended(void)
{
	pid_t pid;

	while ((pid = waitpid(-1, NULL, WNOHANG)) > 0)
		;
	return pid < 0;
}

static void end_all(void)
{
	for (int tick = 0; !all_ended(); tick++) {
		if (tick == 4 * GRACE) {
			warnx("a process that was started cannot be ended");
			return;
		}
		if (!tick || tick >= GRACE)
			signal_descendants(tick ? SIGKILL : SIGTERM);
		usleep(100000);
	}
}

/*
 * Fills in the signals that end the run: those that our caller has not shut out, as nohup does.
 * Returns whether it has, in which case the command must be out of the terminal's reach.
 */
static bool choose_endings(sigset_t *endings)
{
	static const int from_terminal[] = { SIGHUP, SIGINT, SIGQUIT };
	bool shielded = false;
	sigset_t blocked;

	sigprocmask(SIG_BLOCK, NULL, &blocked);
	sigemptyset(endings);
	sigaddset(endings, SIGTERM);
	for (size_t i = 0; i < sizeof(from_terminal) / sizeof(*from_terminal); i++) {
		struct sigaction action;

		sigaction(from_terminal[i], NULL, &action);
		if (action.sa_handler == SIG_IGN || sigismember(&blocked, from_terminal[i]))
			shielded = true;
		else
			sigaddset(endings, from_terminal[i]);
	}
	return shielded;
}

static pid_t start(char **command, bool shielded)
{
	pid_t child = fork();
	sigset_t none;

	if (child < 0)
		err(FAILED, "fork");
	if (child)
		return child;

	if (shielded)
		setpgid(0, 0);
	for (int signo = 1; signo < NSIG; signo++)
		signal(signo, SIG_DFL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	execvp(command[0], command);
	err(NOT_RUN, "%s", command[0]);
}

static int await(pid_t child, const sigset_t *awaited)
{
	for (;;) {
		int signo = sigwaitinfo(awaited, NULL), status;
		pid_t pid;

		if (signo == SIGALRM)
			return TIME_IS_UP;
		if (signo > 0 && signo != SIGCHLD)
			return 128 + signo;
		while ((pid = waitpid(-1, &status, WNOHANG)) > 0)
			if (pid == child)
				return WIFEXITED(status) ? WEXITSTATUS(status) :
							   128 + WTERMSIG(status);
	}
}

int main(int argc, char **argv)
{
	sigset_t awaited;
	bool shielded;
	long seconds;
	char *end;
	int status;

	if (argc < 3)
		errx(FAILED, "usage: confine SECONDS COMMAND...");
	seconds = strtol(argv[1], &end, 10);
	if (end == argv[1] || *end || seconds < 0 || seconds > INT_MAX)
		errx(FAILED, "the time limit '%s' is not a number of seconds", argv[1]);

	shielded = choose_endings(&awaited);
	sigaddset(&awaited, SIGALRM);
	sigaddset(&awaited, SIGCHLD);
	sigprocmask(SIG_BLOCK, &awaited, NULL);
	signal(SIGCHLD, SIG_DFL);
	signal(SIGPIPE, SIG_IGN);
	if (prctl(PR_SET_CHILD_SUBREAPER, 1) || prctl(PR_SET_PDEATHSIG, SIGTERM))
		err(FAILED, "prctl");

	alarm(seconds);
	status = await(start(argv + 2, shielded), &awaited);
	end_all();
	return status;
}
