// SPDX-License-Identifier: GPL-2.0
/* gpio.h on libgpiod 2. */
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/util.h"
#include "gpio/gpio.h"

/* See v1.c. */
#ifndef GPIOD_LINE_BULK_MAX_LINES

struct gpio_group {
	struct gpiod_line_request *request;
	unsigned int count;
	unsigned int pins[GPIO_GROUP_MAX];
	enum gpiod_line_value levels[GPIO_GROUP_MAX];
};

struct gpio_chip_info gpio_chip_info(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *found = gpiod_chip_get_info(chip);
	struct gpio_chip_info info;

	if (!found)
		die_errno("cannot look up %s", gpiod_chip_get_path(chip));
	snprintf(info.label, sizeof(info.label), "%s", gpiod_chip_info_get_label(found));
	info.lines = gpiod_chip_info_get_num_lines(found);
	gpiod_chip_info_free(found);
	return info;
}

char *gpio_holder(struct gpiod_chip *chip, unsigned int pin)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, pin);
	char *holder = NULL;

	if (!info)
		die_errno("cannot look up GPIO %u", pin);
	if (gpiod_line_info_is_used(info))
		holder = xasprintf("%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return holder;
}

static const enum gpiod_line_value *spread(struct gpio_group *group, unsigned int value)
{
	for (unsigned int i = 0; i < group->count; i++)
		group->levels[i] = value >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE :
						    GPIOD_LINE_VALUE_INACTIVE;
	return group->levels;
}

static void check(const struct gpio_group *group, bool failed, const char *verb)
{
	if (failed)
		die_errno("cannot %s GPIO %u%s", verb, group->pins[0],
			  group->count > 1 ? " or a line of its group" : "");
}

/* Returns NULL on failure. */
static struct gpiod_line_config *configure(struct gpio_group *group,
					   enum gpiod_line_direction direction, unsigned int value)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config || gpiod_line_settings_set_direction(settings, direction) ||
	    gpiod_line_config_add_line_settings(config, group->pins, group->count, settings) ||
	    gpiod_line_config_set_output_values(config, spread(group, value), group->count)) {
		gpiod_line_config_free(config);
		config = NULL;
	}
	gpiod_line_settings_free(settings);
	return config;
}

struct gpio_group *gpio_request(struct gpiod_chip *chip, const unsigned int *pins,
				unsigned int count, unsigned int value)
{
	struct gpiod_request_config *who = gpiod_request_config_new();
	struct gpio_group *group = xcalloc(1, sizeof(*group));
	struct gpiod_line_config *config;

	group->count = count;
	memcpy(group->pins, pins, count * sizeof(*pins));
	check(group, !who, "request");
	gpiod_request_config_set_consumer(who, GPIO_CONSUMER);
	config = configure(group, GPIOD_LINE_DIRECTION_OUTPUT, value);
	check(group, !config, "configure");
	group->request = gpiod_chip_request_lines(chip, who, config);
	check(group, !group->request, "request");
	gpiod_line_config_free(config);
	gpiod_request_config_free(who);
	return group;
}

void gpio_release(struct gpio_group *group)
{
	if (group)
		gpiod_line_request_release(group->request);
	free(group);
}

void gpio_set(struct gpio_group *group, unsigned int value)
{
	check(group, gpiod_line_request_set_values(group->request, spread(group, value)), "set");
}

unsigned int gpio_get(struct gpio_group *group)
{
	unsigned int value = 0;

	check(group, gpiod_line_request_get_values(group->request, group->levels), "read");
	for (unsigned int i = 0; i < group->count; i++)
		value |= (unsigned int)(group->levels[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
	return value;
}

static bool turn(struct gpio_group *group, enum gpiod_line_direction direction, unsigned int value)
{
	struct gpiod_line_config *config = configure(group, direction, value);
	bool done = config && !gpiod_line_request_reconfigure_lines(group->request, config);

	gpiod_line_config_free(config);
	return done;
}

void gpio_make_input(struct gpio_group *group)
{
	check(group, !turn(group, GPIOD_LINE_DIRECTION_INPUT, 0), "stop driving");
}

void gpio_make_output(struct gpio_group *group, unsigned int value)
{
	check(group, !turn(group, GPIOD_LINE_DIRECTION_OUTPUT, value), "drive");
}

bool gpio_rest(struct gpio_group *group, enum gpio_rest rest)
{
	if (rest == GPIO_REST_LOW)
		return !gpiod_line_request_set_values(group->request, spread(group, 0));
	return turn(group, GPIOD_LINE_DIRECTION_INPUT, 0);
}

#endif
