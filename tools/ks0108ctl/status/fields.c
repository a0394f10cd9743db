// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unictype.h>
#include <unistr.h>

#include "base/cli.h"
#include "decode/tidy.h"
#include "status/fields.h"

/* Enough for more characters than an item holds. */
#define LINE_BYTES	1024

enum type {
	FIELD_HOST, FIELD_ADDRESS, FIELD_DISK, FIELD_NET, FIELD_FILE,
	/* These take no value. */
	FIELD_TIME, FIELD_DATE, FIELD_TEMP, FIELD_CPU, FIELD_MEMORY, FIELD_GRAPH, FIELD_UPTIME,
	FIELD_LOAD,
};

#define FIELD_CHOICES "host|address|disk|net|file|time|date|temp|cpu|memory|graph|uptime|load"

void fields_open(struct fields *fields, const char *list)
{
	*fields = (struct fields){ .words = xasprintf("%s", list) };
	for (char *rest = fields->words; rest;) {
		char *value = strsep(&rest, ",");
		const char *name = strsep(&value, "=");
		int type = cli_choice("--fields", name, FIELD_CHOICES);

		if (fields->count == MAX_FIELDS)
			cli_usage_error("--fields takes at most %d fields", MAX_FIELDS);
		if (value && type >= FIELD_TIME)
			cli_usage_error("the field '%s' takes no value", name);
		if (value ? !*value : type == FIELD_FILE)
			cli_usage_error("the field '%s' needs a value after '='", name);
		fields->list[fields->count++] = (struct field){ .type = type, .value = value };
	}
}

void fields_close(struct fields *fields)
{
	free(fields->words);
}

/* The first line of @utf8, without a terminal's codes. */
static struct text plain_line(const char *utf8)
{
	uint32_t chars[LINE_BYTES + TIDY_ROOM];
	struct tidy tidy = { .text.chars = chars };

	for (size_t left = strcspn(utf8, "\n"); left && tidy.text.length < LINE_BYTES;) {
		ucs4_t c;
		int size = u8_mbtouc(&c, (const uint8_t *)utf8, left);

		tidy_add(&tidy, c);
		utf8 += size;
		left -= size;
	}
	return tidy_result(&tidy.text, false);
}

static PRINTF_LIKE(3) struct item *add(struct screen *screen, enum item_kind kind,
				       const char *fmt, ...)
{
	struct item *item = &screen->items[screen->count];
	char utf8[LINE_BYTES];
	struct text text;
	va_list args;

	va_start(args, fmt);
	vsnprintf(utf8, sizeof(utf8), fmt, args);
	va_end(args);

	text = plain_line(utf8);
	*item = (struct item){ .kind = kind, .length = MIN(text.length, ITEM_CHARS) };
	for (int i = 0; i < item->length; i++)
		item->chars[i] = uc_is_cntrl(text.chars[i]) ? ' ' : text.chars[i];
	text_free(&text);
	screen->count += item->length > 0;
	return item;
}

static void add_gauge(struct screen *screen, const char *label, int percent)
{
	if (percent != UNKNOWN)
		add(screen, ITEM_GAUGE, "%s", label)->percent = percent;
}

static void add_host(struct screen *screen, enum item_kind kind, const char *name)
{
	struct attribute own = sysfs_read("%s/proc/sys/kernel/hostname", machine_root());

	add(screen, kind, "%s", name ?: own.text);
}

static void add_now(struct screen *screen, enum item_kind kind, bool with_date, bool with_time)
{
	time_t now = time(NULL);
	/* Unlike localtime_r(), this notices a new time zone. */
	const struct tm *local = localtime(&now);
	char date[32] = "", clock[8] = "";

	if (local && with_date)
		strftime(date, sizeof(date), "%a %-d %b ", local);
	if (local && with_time)
		strftime(clock, sizeof(clock), "%H:%M", local);
	add(screen, kind, "%s%s", date, clock);
}

static void add_address(struct screen *screen, const char *link)
{
	struct address address;

	if (!network_address(link, &address))
		return;
	if (*address.text)
		add(screen, ITEM_ADDRESS, "%s", address.text);
	else if (link)
		add(screen, ITEM_ADDRESS, "%s: none", link);
	else
		add(screen, ITEM_ADDRESS, "no network");
}

static void add_disk(struct screen *screen, const char *folder)
{
	char *copy = xasprintf("%s", folder), *label = "DISK", *rest = NULL;

	for (char *part = strtok_r(copy, "/", &rest); part; part = strtok_r(NULL, "/", &rest))
		label = part;
	add_gauge(screen, label, machine_disk_percent(folder));
	free(copy);
}

static void add_traffic(struct screen *screen, struct field *field)
{
	static const char *const units[] = { "B", "kB", "MB", "GB" };
	const char *link = field->value;
	struct address address;

	if (!link)
		network_address(NULL, &address);
	if (!network_sample(link ?: address.link, &field->traffic))
		return;
	for (int way = 0; way < 2; way++) {
		const char *label = link && !way ? link : "";
		double rate = field->traffic.rates[way];
		size_t unit = 0;

		for (; rate >= 999.5 && unit + 1 < ARRAY_SIZE(units); unit++)
			rate /= 1000;
		add(screen, ITEM_TEXT, "%s%s%s %.*f%s", label, *label ? " " : "", way ? "Tx" : "Rx",
		    unit && rate < 9.95, rate, units[unit])->room =
			(*label ? strlen(label) + 1 : 0) + strlen("Rx 999kB");
	}
}

static void add_uptime(struct screen *screen, int minutes)
{
	if (minutes >= 24 * 60)
		add(screen, ITEM_TEXT, "Up %dd %dh", minutes / (24 * 60), minutes / 60 % 24);
	else if (minutes != UNKNOWN)
		add(screen, ITEM_TEXT, "Up %dh %02dm", minutes / 60, minutes % 60);
}

static void add_load(struct screen *screen)
{
	struct attribute load = sysfs_read("%s/proc/loadavg", machine_root());
	int length = strspn(load.text, "0123456789.");

	if (length)
		add(screen, ITEM_TEXT, "Load %.*s", length, load.text)->room = strlen("Load 0.00");
}

static void add_field(struct screen *screen, struct field *field)
{
	char line[LINE_BYTES];
	int celsius;

	switch ((enum type)field->type) {
	case FIELD_HOST:
		add_host(screen, ITEM_HOST, field->value);
		break;
	case FIELD_ADDRESS:
		add_address(screen, field->value);
		break;
	case FIELD_DISK:
		add_disk(screen, field->value ?: "/");
		break;
	case FIELD_NET:
		add_traffic(screen, field);
		break;
	case FIELD_FILE:
		if (machine_read("", field->value, line, sizeof(line)))
			add(screen, ITEM_LINE, "%s", line);
		break;
	case FIELD_TIME:
		add_now(screen, ITEM_TIME, false, true);
		break;
	case FIELD_DATE:
		add_now(screen, ITEM_TEXT, true, false);
		break;
	case FIELD_TEMP:
		celsius = machine_celsius();
		if (celsius != UNKNOWN)
			add(screen, ITEM_TEMPERATURE, "%d°C", celsius)->room = strlen("00oC");
		break;
	case FIELD_CPU:
		add_gauge(screen, "CPU", screen->cpu->percent);
		break;
	case FIELD_MEMORY:
		add_gauge(screen, "MEM", machine_memory_percent());
		break;
	case FIELD_GRAPH:
		if (screen->cpu->percent != UNKNOWN)
			add(screen, ITEM_GRAPH, "CPU");
		break;
	case FIELD_UPTIME:
		add_uptime(screen, machine_uptime_minutes());
		break;
	case FIELD_LOAD:
		add_load(screen);
		break;
	}
}

void fields_read(struct fields *fields, struct screen *screen)
{
	machine_sample_cpu(&fields->cpu);
	screen->cpu = &fields->cpu;
	screen->count = 0;
	for (int i = 0; i < fields->count; i++) {
		int before = screen->count;

		add_field(screen, &fields->list[i]);
		fields->list[i].was_shown = screen->count > before;
	}
}

void fields_report(const struct fields *fields)
{
	static const char *const causes[] = {
		[FIELD_DISK] = "no disk is mounted there, or it may not be read",
		[FIELD_NET] = "there is no such interface",
		[FIELD_FILE] = "it cannot be read, or its first line is empty",
	};

	for (int i = 0; i < fields->count; i++) {
		const struct field *field = &fields->list[i];

		if (field->value && !field->was_shown && causes[field->type])
			warning("%s is left out for as long as %s", field->value,
				causes[field->type]);
	}
}

void fields_stopped(const struct fields *fields, struct screen *screen)
{
	*screen = (struct screen){ 0 };
	add(screen, ITEM_HEADING, "Stopped");
	add_now(screen, ITEM_ADDRESS, true, true);
	if (fields->list[0].type == FIELD_HOST)
		add_host(screen, ITEM_LINE, fields->list[0].value);
}
