// SPDX-License-Identifier: GPL-2.0
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "board/file.h"
#include "diagnose/installed.h"

#define MODULES "/lib/modules/%s"

const char *installed_scripts(void)
{
	static const char *const folders[] = { "/usr/local/share/ks0108fb", "/usr/share/ks0108fb" };

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++)
		if (file_exists("%s/next-steps", folders[i]))
			return folders[i];
	return NULL;
}

const char *kernel_release(void)
{
	static struct utsname names;

	uname(&names);
	return names.release;
}

bool kernel_has_modules(void)
{
	return file_exists(MODULES "/modules.dep", kernel_release());
}

char *module_for_device(const char *device)
{
	FILE *file = file_open("%s/modalias", device);
	char alias[256] = "", *line = NULL, *module = NULL;
	size_t size = 0;

	while (file_next_line(file, &line, &size))
		snprintf(alias, sizeof(alias), "%s", line);

	/* Lines of "alias PATTERN MODULE". */
	file = file_open(MODULES "/modules.alias", kernel_release());
	line = NULL;
	size = 0;
	while (file_next_line(file, &line, &size)) {
		char *pattern = strchr(line, ' '), *name = strrchr(line, ' ');

		if (module || pattern == name)
			continue;
		*name++ = '\0';
		if (!fnmatch(pattern + 1, alias, 0))
			module = xasprintf("%s", name);
	}
	return module;
}

bool module_is_installed(const char *name)
{
	FILE *file = file_open(MODULES "/modules.dep", kernel_release());
	char *wanted = xasprintf("%s.ko", name), *line = NULL;
	bool found = false;
	size_t size = 0;

	/* Lines of "PATH: WHAT IT NEEDS". The file may be compressed. */
	while (file_next_line(file, &line, &size)) {
		line[strcspn(line, ":")] = '\0';
		found |= !strncmp(basename(line), wanted, strlen(wanted));
	}
	free(wanted);
	return found;
}
