// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/outfile.h"

static bool write_all(int fd, const char *data, size_t size)
{
	while (size) {
		ssize_t done = write(fd, data, size);

		if (done < 0)
			return false;
		data += done;
		size -= done;
	}
	return true;
}

static bool write_in_place(const char *path, const void *data, size_t size)
{
	int fd = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC);

	return fd >= 0 && write_all(fd, data, size) && !close(fd);
}

static bool replace(const char *path, mode_t mode, const void *data, size_t size)
{
	char *temporary = xasprintf("%.*s.ks0108ctl-XXXXXX", (int)(basename(path) - path), path);
	sigset_t all, before;
	bool done = false;
	int fd, err;

	/* A signal between creating and renaming would leave the temporary file behind. */
	sigfillset(&all);
	signal(SIGXFSZ, SIG_IGN);
	sigprocmask(SIG_BLOCK, &all, &before);
	fd = mkstemp(temporary);
	if (fd >= 0) {
		/* FAT, as on a Pi's boot partition, has no modes; that is no reason to fail. */
		fchmod(fd, mode);
		done = write_all(fd, data, size) && !fsync(fd) && !rename(temporary, path);
	}
	err = errno;
	if (fd >= 0) {
		close(fd);
		if (!done)
			unlink(temporary);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	free(temporary);
	errno = err;
	return done;
}

void outfile_write(const char *path, const void *data, size_t size)
{
	struct stat old;
	bool done;

	if (!strcmp(path, "-") || !strcmp(path, "/dev/stdout")) {
		done = write_all(STDOUT_FILENO, data, size);
	} else if (stat(path, &old)) {
		mode_t mask = umask(0);

		umask(mask);
		done = replace(path, 0666 & ~mask, data, size);
	} else if (S_ISREG(old.st_mode)) {
		/* Replace what a link points to, not the link. */
		char *real = realpath(path, NULL);

		done = real && !access(real, W_OK) && replace(real, old.st_mode & 0777, data, size);
		free(real);
	} else {
		done = write_in_place(path, data, size);
	}
	if (!done)
		die_errno("cannot write %s", path);
}
