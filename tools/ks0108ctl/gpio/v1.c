// SPDX-License-Identifier: GPL-2.0
/* gpio.h on libgpiod 1.6. */
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/util.h"
#include "gpio/gpio.h"

/* The header has no version number, but only 1.x has this limit. */
#ifdef GPIOD_LINE_BULK_MAX_LINES

struct gpio_group {
	struct gpiod_line_bulk bulk;
	int levels[GPIO_GROUP_MAX];
};

struct gpio_chip_info gpio_chip_info(struct gpiod_chip *chip)
{
	struct gpio_chip_info info = { .lines = gpiod_chip_num_lines(chip) };

	snprintf(info.label, sizeof(info.label), "%s", gpiod_chip_label(chip));
	return info;
}

static struct gpiod_line *line_of(struct gpiod_chip *chip, unsigned int pin)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, pin);

	if (!line)
		die_errno("cannot look up GPIO %u", pin);
	return line;
}

char *gpio_holder(struct gpiod_chip *chip, unsigned int pin)
{
	struct gpiod_line *line = line_of(chip, pin);

	return gpiod_line_is_used(line) ? xasprintf("%s", gpiod_line_consumer(line) ?: "") : NULL;
}

static const int *spread(struct gpio_group *group, unsigned int value)
{
	for (unsigned int i = 0; i < group->bulk.num_lines; i++)
		group->levels[i] = value >> i & 1;
	return group->levels;
}

static void check(struct gpio_group *group, int result, const char *verb)
{
	if (result < 0)
		die_errno("cannot %s GPIO %u%s", verb, gpiod_line_offset(group->bulk.lines[0]),
			  group->bulk.num_lines > 1 ? " or a line of its group" : "");
}

struct gpio_group *gpio_request(struct gpiod_chip *chip, const unsigned int *pins,
				unsigned int count, unsigned int value)
{
	struct gpio_group *group = xcalloc(1, sizeof(*group));

	for (unsigned int i = 0; i < count; i++)
		gpiod_line_bulk_add(&group->bulk, line_of(chip, pins[i]));
	check(group, gpiod_line_request_bulk_output(&group->bulk, GPIO_CONSUMER,
						    spread(group, value)), "request");
	return group;
}

bool gpio_rest(struct gpio_group *group, enum gpio_rest rest)
{
	if (rest == GPIO_REST_LOW)
		return !gpiod_line_set_value_bulk(&group->bulk, spread(group, 0));
	return !gpiod_line_set_direction_input_bulk(&group->bulk);
}

void gpio_release(struct gpio_group *group)
{
	if (group)
		gpiod_line_release_bulk(&group->bulk);
	free(group);
}

void gpio_set(struct gpio_group *group, unsigned int value)
{
	check(group, gpiod_line_set_value_bulk(&group->bulk, spread(group, value)), "set");
}

unsigned int gpio_get(struct gpio_group *group)
{
	unsigned int value = 0;

	check(group, gpiod_line_get_value_bulk(&group->bulk, group->levels), "read");
	for (unsigned int i = 0; i < group->bulk.num_lines; i++)
		value |= (unsigned int)group->levels[i] << i;
	return value;
}

void gpio_make_input(struct gpio_group *group)
{
	check(group, gpiod_line_set_direction_input_bulk(&group->bulk), "stop driving");
}

void gpio_make_output(struct gpio_group *group, unsigned int value)
{
	check(group, gpiod_line_set_direction_output_bulk(&group->bulk, spread(group, value)),
	      "drive");
}

#endif
