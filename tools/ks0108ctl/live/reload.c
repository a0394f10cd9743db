// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

#include "live/reload.h"
#include "live/watch.h"

/* For a writer that has not closed the file: when to try it, and when to complain. */
#define UNDER_WAY_NS	(100 * NS_PER_MS)
#define PATIENCE_NS	(2 * NS_PER_SECOND)
/* A file that was closed may be opened and emptied again before it is read. */
#define GRACE_NS	(100 * NS_PER_MS)

struct reload {
	const char *path;
	struct film *film;
	void (*load)(void *context);
	void *context;
	struct watch watch;
	bool is_done;		/* the writer has finished, as far as one can tell */
	int64_t load_at, complain_at;
	char *complaint;	/* about the present file, if it is bad */
	char *remarks;		/* about the last good one */
	bool has_complained;
};

static int scratch_file(void)
{
	int fd = memfd_create("ks0108ctl", MFD_CLOEXEC);

	if (fd < 0)
		die_errno("cannot make a file in memory");
	return fd;
}

/* Closes it. A zero follows the bytes. */
static void *take_contents(int fd, size_t *size)
{
	off_t end = MAX(lseek(fd, 0, SEEK_END), 0);
	char *bytes = xcalloc(end + 1, 1);

	if (pread(fd, bytes, end, 0) != end)
		die_errno("cannot read a file in memory");
	close(fd);
	*size = end;
	return bytes;
}

static _Noreturn void decode(struct reload *reload, int frames, int messages)
{
	struct film *film = reload->film;
	struct stat file;

	dup2(messages, STDERR_FILENO);
	/* Opening a FIFO would wait for ever. */
	if (!stat(reload->path, &file) && !S_ISREG(file.st_mode))
		die(STATUS_BAD_INPUT, "%s: --follow needs an ordinary file", reload->path);
	film_free(film);
	reload->load(reload->context);
	if (write(frames, film->frames, film->size) != (ssize_t)film->size)
		die_errno("cannot keep the frames of %s", reload->path);
	_exit(STATUS_OK);
}

static void accept_frames(struct reload *reload, int frames, char *remarks)
{
	film_free(reload->film);
	reload->film->frames = take_contents(frames, &reload->film->size);
	if (!reload->remarks || strcmp(remarks, reload->remarks) != 0)
		fputs(remarks, stderr);
	free(reload->remarks);
	reload->remarks = remarks;
	reload->has_complained = false;
}

/* In a child, so that no file can end this process, or make it grow. */
static void load_anew(struct reload *reload)
{
	int frames = scratch_file(), messages = scratch_file(), status = -1;
	pid_t child = fork();
	size_t length;
	char *said;

	if (!child)
		decode(reload, frames, messages);
	if (child > 0)
		waitpid(child, &status, 0);
	said = take_contents(messages, &length);
	reload->load_at = NEVER;
	if (!status) {
		accept_frames(reload, frames, said);
		return;
	}
	close(frames);
	free(reload->complaint);
	reload->complaint = said;
	if (!reload->has_complained)
		reload->complain_at = clock_now() + (reload->is_done ? GRACE_NS : PATIENCE_NS);
}

static void complain(struct reload *reload)
{
	/* The last line is the cause, after the tool's name. */
	char *cause = reload->complaint, *end = strrchr(cause, '\n');

	if (end) {
		*end = '\0';
		cause = strrchr(cause, '\n') ?: cause;
		cause += strcspn(cause, " ");
		warning("the picture stays as it is:%s", cause);
	} else {
		warning("the picture stays as it is: decoding %s was cut short", reload->path);
	}
	reload->has_complained = true;
	reload->complain_at = NEVER;
}

static void notice(struct reload *reload, enum change change)
{
	const struct display *display = reload->film->display;
	int64_t at = clock_now() + (change == CHANGE_DONE ? 0 : UNDER_WAY_NS);

	if (!change)
		return;
	reload->is_done = change == CHANGE_DONE;
	reload->load_at = MIN(reload->load_at, MAX(at, display->last + display->period));
	reload->complain_at = NEVER;
}

void reload_file(const char *path, struct film *film, void (*load)(void *context), void *context)
{
	struct reload reload = {
		.path = path, .film = film, .load = load, .context = context,
		.is_done = true, .complain_at = NEVER,
	};
	int stop = clock_stop_fd();
	struct pollfd events;
	int64_t next = 0;

	signal(SIGCHLD, SIG_DFL);
	watch_open(&reload.watch, path);
	events = (struct pollfd){ reload.watch.fd, POLLIN, 0 };
	while (display_goes_on(film->display, stop, &events, next)) {
		if (events.revents)
			notice(&reload, watch_take(&reload.watch));
		if (clock_now() >= reload.complain_at)
			complain(&reload);
		if (clock_now() >= reload.load_at)
			load_anew(&reload);
		next = film_play(film);
		next = MIN(next, MIN(reload.load_at, reload.complain_at));
	}
	if (reload.complain_at != NEVER)
		complain(&reload);
	watch_close(&reload.watch);
	free(reload.complaint);
	free(reload.remarks);
	close(stop);
}
