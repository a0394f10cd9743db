// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define DRIVER	"/sys/bus/platform/drivers/ks0108fb"
#define SIM	"/sys/kernel/debug/lcd-sim-%s"

static int kmsg = -1;
static char messages[1 << 16];

int rig_setting(const char *name, int otherwise)
{
	const char *value = getenv(name);

	return value ? atoi(value) : otherwise;
}

int rig_bind(const char *node)
{
	return write_file(node, DRIVER "/bind");
}

int rig_unbind(const char *node)
{
	return write_file(node, DRIVER "/unbind");
}

static const char *sim_of(const char *node)
{
	if (!strcmp(node, "second"))
		return "sim1";

	return strstr(node, "on-expander") ? "sim-i2c" : "sim0";
}

void rig_prepare(struct rig *rig, const char *node, const char *wiring)
{
	DIR *dir = opendir(DRIVER);
	const struct dirent *entry;

	rig->sim = sim_of(node);
	rig->fb.fd = -1;

	/* A test that crashed leaves its panel bound. */
	while (dir && (entry = readdir(dir)))
		if (entry->d_type == DT_LNK && !strcmp(sim_of(entry->d_name), rig->sim))
			rig_unbind(entry->d_name);
	if (dir)
		closedir(dir);

	sim_do(rig, "init");
	if (*wiring)
		sim_do(rig, wiring);

	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(kmsg, 0, SEEK_END);
	messages[0] = '\0';
}

bool rig_open(struct rig *rig, const char *node, const char *wiring)
{
	int ret;

	rig_prepare(rig, node, wiring);
	ret = rig_bind(node);
	if (ret)
		printf("# cannot bind %s: %s\n", node, strerror(-ret));

	return !ret && fb_open(&rig->fb, node);
}

bool rig_close(struct rig *rig)
{
	fb_close(&rig->fb);

	return !rig_unbind(rig->fb.device) && rules_kept(rig);
}

void sim_do(const struct rig *rig, const char *commands)
{
	if (write_file(commands, SIM "/control", rig->sim)) {
		printf("# %s refuses: %s\n", rig->sim, commands);
		exit(1);
	}
}

long long sim_stat(const struct rig *rig, const char *name)
{
	return read_counter(name, SIM "/stats", rig->sim);
}

void sim_glass(const struct rig *rig, struct picture *glass)
{
	uint8_t pbm[4096];
	int size = read_file(pbm, sizeof(pbm), SIM "/glass", rig->sim);

	if (size < 0 || !picture_from_pbm(glass, pbm, size)) {
		printf("# cannot read the glass of %s\n", rig->sim);
		exit(1);
	}
}

bool rules_kept(const struct rig *rig)
{
	char text[4096], *rest = text, *line;

	if (!sim_stat(rig, "broken"))
		return true;

	read_file(text, sizeof(text), SIM "/stats", rig->sim);
	while ((line = strsep(&rest, "\n")))
		if (strstr(line, "broken_") && !strstr(line, " 0"))
			printf("# %s\n", line);

	return false;
}

bool glass_is(const struct rig *rig, const struct picture *wanted)
{
	struct picture glass;

	sim_glass(rig, &glass);

	return rules_kept(rig) && picture_equal(&glass, wanted);
}

bool glass_becomes(const struct rig *rig, const struct picture *wanted)
{
	struct picture glass;

	for (int tries = 0; tries < 300; tries++) {
		sleep_ms(200);
		sim_glass(rig, &glass);
		if (!memcmp(&glass, wanted, sizeof(glass)))
			return rules_kept(rig);
	}

	return glass_is(rig, wanted);
}

bool glass_is_dark(const struct rig *rig)
{
	struct picture glass;

	sim_glass(rig, &glass);

	return rules_kept(rig) && !picture_count_lit(&glass);
}

bool shows_noise(const struct rig *rig, struct picture *picture)
{
	fb_picture(&rig->fb, picture);
	picture_random(picture);

	return fb_draw(&rig->fb, picture) && glass_is(rig, picture);
}

int poke(const struct fb *fb, const char *word, const char *arguments)
{
	char text[128];

	snprintf(text, sizeof(text), "%s %d %s", word, fb->fd, arguments);

	return write_file(text, POKE);
}

int kernel_said(const char *text)
{
	size_t length = strlen(messages);
	ssize_t got;
	int count = 0;

	while ((got = read(kmsg, messages + length, sizeof(messages) - 1 - length)) > 0)
		length += got;
	messages[length] = '\0';

	for (const char *at = messages; (at = strstr(at, text)); at++)
		count++;

	return count;
}

int open_allocation_countdown(void)
{
	static const char * const settings[][2] = {
		{ "failslab/ignore-gfp-wait", "N" }, { "failslab/verbose", "0" },
		{ "fail_page_alloc/ignore-gfp-wait", "N" }, { "fail_page_alloc/verbose", "0" },
		{ "fail_page_alloc/ignore-gfp-highmem", "N" }, { "fail_page_alloc/min-order", "0" },
	};

	for (size_t i = 0; i < ARRAY_COUNT(settings); i++)
		if (write_file(settings[i][1], "/sys/kernel/debug/%s", settings[i][0]))
			return -1;

	return open("/proc/thread-self/fail-nth", O_RDWR);
}

bool suspend_and_resume(void)
{
	/* Nothing could wake the emulated Pi, so have the kernel turn back after the devices. */
	return !write_file("0", "/sys/module/suspend/parameters/pm_test_delay") &&
	       !write_file("devices", "/sys/power/pm_test") &&
	       !write_file("freeze", "/sys/power/state");
}
