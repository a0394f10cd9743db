// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "board/file.h"
#include "diagnose/log.h"

/* A read of /dev/kmsg gives one whole record, or fails. */
#define MAX_RECORD	8192

static const char *after(const char *text, const char *start)
{
	return text && !strncmp(text, start, strlen(start)) ? text + strlen(start) : NULL;
}

/* "DRIVER DEVICE: ...", "MODULE: ...", or from older kernels "DRIVER: probe of DEVICE failed". */
static bool is_about(const char *message, const char *name)
{
	const char *second = strchr(message, ' ');

	return after(after(message, name), ": ") || after(after(after(second, " "), name), ": ") ||
	       after(after(after(second, " probe of "), name), " ");
}

struct complaint kernel_complaint(const char *name)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct complaint complaint = { .denied = fd < 0 && errno_is_denial(errno) };
	char record[MAX_RECORD];
	bool ended = false;
	ssize_t size;

	if (fd < 0)
		return complaint;

	/* "PRIORITY,...;MESSAGE", with anything unprintable escaped. EPIPE is a gap in the log. */
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size < 0 && errno == EPIPE)) {
		char *message;
		size_t used;
		long priority;

		record[size < 0 ? 0 : size] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchr(record, ';');
		priority = strtol(record, NULL, 10);
		if (!message++ || priority > LOG_INFO || !is_about(message, name))
			continue;

		/* A plain report means that it has worked since. */
		if (ended)
			complaint.text[0] = '\0';
		if (priority > LOG_WARNING) {
			memcpy(complaint.forgiven, complaint.text, sizeof(complaint.text));
			complaint.text[0] = '\0';
		}
		used = strlen(complaint.text);
		/* After "no such device" the kernel does not say that the attempt has ended. */
		if (priority <= LOG_WARNING && !strstr(complaint.text, message))
			snprintf(complaint.text + used, sizeof(complaint.text) - used, "\n    %s",
				 message);
		ended = strstr(message, "failed with error") || strstr(message, "deferred probe");
	}
	close(fd);
	return complaint;
}

char *kernel_deferral(const char *name)
{
	FILE *file = file_open("/sys/kernel/debug/devices_deferred");
	char *line = NULL, *reason = NULL;
	size_t size = 0;

	while (file_next_line(file, &line, &size)) {
		const char *rest = after(after(line, name), "\t");

		if (rest && !reason)
			reason = xasprintf("%s", rest);
	}
	return reason;
}
