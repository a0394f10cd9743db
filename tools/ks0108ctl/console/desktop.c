// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "console/desktop.h"
#include "device/vt.h"

bool desktop_is_on(const struct panel *panel, int vt)
{
	int fd = vt_open(vt);
	bool graphical;

	if (fd < 0)
		return false;
	graphical = vt_is_paused(fd) &&
		    (vt_has_owner(fd) || !framebuffer_is_panel(vt_framebuffer(panel, vt)));
	close(fd);
	return graphical;
}

static bool says_running(FILE *properties)
{
	bool running = false, waits = false, stopped = false;
	char line[64];

	while (fgets(line, sizeof(line), properties)) {
		running |= !strcmp(line, "ActiveState=active\n") ||
			   !strcmp(line, "ActiveState=activating\n");
		stopped |= !strcmp(line, "ActiveState=inactive\n");
		waits |= !strncmp(line, "Job=", 4) && isdigit((unsigned char)line[4]);
	}
	return running || (stopped && waits);
}

/* A display manager brings its terminal to the front seconds before anything draws there. */
bool desktop_is_managed(void)
{
	char *argv[] = { "systemctl", "show", "--property=ActiveState,Job",
			 "display-manager.service", NULL };
	posix_spawn_file_actions_t actions;
	bool started, managed;
	FILE *properties;
	int ends[2];
	pid_t pid;

	if (access("/run/systemd/system", F_OK))
		return false;
	if (pipe2(ends, O_CLOEXEC))
		die_errno("cannot run systemctl");
	properties = fdopen(ends[0], "r");
	if (!properties)
		die_errno("cannot run systemctl");

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	started = !posix_spawnp(&pid, argv[0], &actions, NULL, argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);

	managed = says_running(properties);
	fclose(properties);
	if (started)
		waitpid(pid, NULL, 0);
	return managed;
}
