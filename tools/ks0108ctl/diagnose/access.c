// SPDX-License-Identifier: GPL-2.0
/* A device that the user may not open. */
#include <grp.h>
#include <pwd.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "diagnose/diagnose.h"

#define GROUP_WRITES 0020

static bool is_member(const struct group *group)
{
	const struct passwd *user = getpwuid(geteuid());

	for (char **member = group->gr_mem; user && *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return false;
}

char *access_remedy(const char *path)
{
	const struct group *group = NULL;
	struct stat node;

	if (!stat(path, &node) && node.st_gid && node.st_mode & GROUP_WRITES)
		group = getgrgid(node.st_gid);
	if (!group)
		return xasprintf("use sudo, or install the udev rule that gives it to the group "
				 "video and run 'sudo adduser $USER video'");
	if (is_member(group) && !group_member(group->gr_gid))
		return xasprintf("you joined the group %s after you logged in; log in again",
				 group->gr_name);
	return xasprintf("use sudo, or run 'sudo adduser $USER %s' and log in again",
			 group->gr_name);
}
