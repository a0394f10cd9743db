// SPDX-License-Identifier: GPL-2.0
/* A note is a symbolic link, which is never seen half written. */
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/util.h"
#include "device/vt_notes.h"

#define NOTES	"/run/ks0108-console"

static char *path_of(enum vt_note note, int vt)
{
	static const char *const names[] = {
		[VT_NOTE_PANEL] = "panel",
		[VT_NOTE_FONT] = "font",
		[VT_NOTE_PAUSED] = "paused",
		[VT_NOTE_OFF] = "off",
		[VT_NOTE_STAND_IN] = "stand-in",
	};

	if (vt == VT_ALL)
		return xasprintf(NOTES "/%s", names[note]);
	return xasprintf(NOTES "/tty%d.%s", vt, names[note]);
}

void vt_notes_lock(void)
{
	int fd;

	/* Not the folder itself, which any user could lock and so hold up udev. */
	mkdir(NOTES, 0755);
	fd = open(NOTES "/lock", O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
	if (fd >= 0)
		flock(fd, LOCK_EX);
}

void vt_note_set(enum vt_note note, int vt, const char *text)
{
	char *path = path_of(note, vt);

	unlink(path);
	if (text) {
		mkdir(NOTES, 0755);
		/* A system with no /run has no udev either, to act on a note. */
		if (symlink(text, path) && errno != ENOENT && !errno_is_denial(errno))
			warning("cannot make %s (%s); the console may move when a display is added",
				path, strerror(errno));
	}
	free(path);
}

char *vt_note_get(enum vt_note note, int vt)
{
	char *path = path_of(note, vt), text[PATH_MAX] = "";
	ssize_t length = readlink(path, text, sizeof(text) - 1);

	free(path);
	return length > 0 ? xasprintf("%s", text) : NULL;
}

bool vt_note_is(enum vt_note note, int vt, const char *text)
{
	char *noted = vt_note_get(note, vt);
	bool is = noted && (!text || !strcmp(noted, text));

	free(noted);
	return is;
}
