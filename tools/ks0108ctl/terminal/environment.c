// SPDX-License-Identifier: GPL-2.0
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "terminal/emulator.h"
#include "terminal/environment.h"

#define BUILT_IN_LOCALE "C.UTF-8"

/* ssh brings the client's locale. If one part is not installed, a program gets none of it. */
static void replace_missing_locales(void)
{
	static const char *const variables[] = {
		"LANG", "LC_ALL", "LC_ADDRESS", "LC_COLLATE", "LC_CTYPE", "LC_IDENTIFICATION",
		"LC_MEASUREMENT", "LC_MESSAGES", "LC_MONETARY", "LC_NAME", "LC_NUMERIC",
		"LC_PAPER", "LC_TELEPHONE", "LC_TIME",
	};

	for (size_t i = 0; i < ARRAY_SIZE(variables); i++) {
		const char *name = getenv(variables[i]);
		locale_t locale;

		if (!name || !*name)
			continue;
		locale = newlocale(LC_ALL_MASK, name, (locale_t)0);
		if (locale)
			freelocale(locale);
		else
			setenv(variables[i], BUILT_IN_LOCALE, 1);
	}
}

/* systemd and cron give no locale, and programs then print question marks for UTF-8. */
static void ask_for_utf8(void)
{
	locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
	const char *all = getenv("LC_ALL");

	if (!locale || strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") != 0)
		setenv(all && *all ? "LC_ALL" : "LC_CTYPE", BUILT_IN_LOCALE, 1);
	if (locale)
		freelocale(locale);
}

void environment_prepare(bool utf8)
{
	if (utf8) {
		replace_missing_locales();
		ask_for_utf8();
	}
	setenv("TERM", EMULATOR_TERM, 1);
	unsetenv("COLORTERM");
	unsetenv("COLUMNS");
	unsetenv("LINES");
}
