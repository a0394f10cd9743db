// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/util.h"

static void say(const char *kind, const char *cause, const char *fmt, va_list args)
{
	fprintf(stderr, "ks0108ctl: %s", kind);
	vfprintf(stderr, fmt, args);
	if (cause)
		fprintf(stderr, ": %s", cause);
	fputc('\n', stderr);
}

void die(enum status status, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say("", NULL, fmt, args);
	va_end(args);
	exit(status);
}

void die_errno(const char *fmt, ...)
{
	int err = errno;
	va_list args;

	va_start(args, fmt);
	say("", strerror(err), fmt, args);
	va_end(args);
	exit(errno_is_denial(err) ? STATUS_DENIED : STATUS_FAILED);
}

void warning(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say("warning: ", NULL, fmt, args);
	va_end(args);
}

void note(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say("", NULL, fmt, args);
	va_end(args);
}

static void record(struct failure *failure, int err, const char *fmt, va_list args)
{
	size_t length;

	if (!failure) {
		say("", err ? strerror(err) : NULL, fmt, args);
		exit(errno_is_denial(err) ? STATUS_DENIED : STATUS_FAILED);
	}
	vsnprintf(failure->text, sizeof(failure->text), fmt, args);
	length = strlen(failure->text);
	if (err)
		snprintf(failure->text + length, sizeof(failure->text) - length, ": %s",
			 strerror(err));
}

bool fail_as(struct failure *failure, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	record(failure, 0, fmt, args);
	va_end(args);
	return false;
}

bool fail_errno(struct failure *failure, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	record(failure, errno, fmt, args);
	va_end(args);
	return false;
}

static void *must(void *memory)
{
	if (!memory)
		die(STATUS_FAILED, "out of memory");
	return memory;
}

void *xcalloc(size_t count, size_t size)
{
	return must(calloc(count ? count : 1, size));
}

void *xreallocarray(void *old, size_t count, size_t size)
{
	return must(reallocarray(old, count ? count : 1, size));
}

char *xasprintf(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		text = NULL;
	va_end(args);
	return must(text);
}
