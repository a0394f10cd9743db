/* SPDX-License-Identifier: GPL-2.0 */
/* GPIO lines, the same on libgpiod 1.6 and 2. A failure ends the program unless stated. */
#ifndef KS0108CTL_GPIO_H
#define KS0108CTL_GPIO_H

#include <stdbool.h>

#define GPIO_GROUP_MAX	8
#define GPIO_CONSUMER	"ks0108ctl"

struct gpiod_chip;
/* Lines that are set, read and turned together. In a value, bit i is line i's physical level. */
struct gpio_group;

struct gpio_chip_info {
	char label[32];
	unsigned int lines;
};

/* How lines are left. As an input, a line can be pulled high, by the Pi or by the panel. */
enum gpio_rest { GPIO_REST_LOW, GPIO_REST_INPUT };

/* v1.c or v2.c */

struct gpio_chip_info gpio_chip_info(struct gpiod_chip *chip);
/* Who holds a line, for the caller to free: "" if the kernel has no name, NULL if nobody. */
char *gpio_holder(struct gpiod_chip *chip, unsigned int pin);
/* The lines start as outputs at @value. */
struct gpio_group *gpio_request(struct gpiod_chip *chip, const unsigned int *pins,
				unsigned int count, unsigned int value);
/* Returns false, with errno set, on failure. */
bool gpio_rest(struct gpio_group *group, enum gpio_rest rest);
/* This leaves the lines as they are; see hold.h. */
void gpio_release(struct gpio_group *group);
/* On a Pi 5 the pins may change later than this returns, but before any gpio_get() does. */
void gpio_set(struct gpio_group *group, unsigned int value);
unsigned int gpio_get(struct gpio_group *group);
void gpio_make_input(struct gpio_group *group);
void gpio_make_output(struct gpio_group *group, unsigned int value);

/* chip.c */

/* @name is a path, a name in /dev, a number or a label; NULL is the Pi's header. */
struct gpiod_chip *gpio_open(const char *name);
void gpio_close(struct gpiod_chip *chip);
bool gpio_is_header(struct gpiod_chip *chip);

#endif
