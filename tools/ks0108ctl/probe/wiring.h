/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's wiring, from and to the parameters of its overlay. */
#ifndef KS0108CTL_PROBE_WIRING_H
#define KS0108CTL_PROBE_WIRING_H

#include "gpio/bus.h"

#define MAX_CHIPS	4
#define MAX_SELECTS	4
#define CHIP_SIDE	64

/* In the order of EA-D16015AR, 16025, 20025, 20040, 24016, 40016 and 40025. */
#define CHAR_SIZES	"16x1|16x2|20x2|20x4|24x1|40x1|40x2"

enum role {
	ROLE_D0,
	ROLE_EN = ROLE_D0 + 8,
	ROLE_RS,
	ROLE_CS1,
	ROLE_RESET = ROLE_CS1 + MAX_SELECTS,
	ROLE_RW,
	ROLE_BL,
	ROLE_COUNT
};

struct wiring {
	unsigned int pins[ROLE_COUNT];
	bool given[ROLE_COUNT];
	bool no_reset, read_is_safe, backlight, backlight_active_low;
	bool character;			/* an HD44780, whose size is in cells */
	bool eight_bit;

	unsigned int width, height, chips;
	unsigned int selects;		/* lines; 0 until the user or the size says */
	bool active_low, polarity_given;
	bool decoded;			/* not a line for each chip */
	unsigned int codes[MAX_CHIPS];	/* the selects' physical levels for each chip alone */
};

void wiring_init(struct wiring *wiring, bool character);
/* Take parameters that are parted by commas. This changes @list. */
void wiring_parse(struct wiring *wiring, char *list);
void wiring_set_size(struct wiring *wiring, unsigned int width, unsigned int height);
bool wiring_uses(const struct wiring *wiring, enum role role);
/* As printed on the module, and as the overlay has it. */
const char *wiring_signal(enum role role);
const char *wiring_parameter(enum role role);
/*
 * Exit, with all the reasons, unless the pins are distinct and @chip has them
 * free. Warn of those that the kernel calls free though something claims them.
 */
void wiring_check(const struct wiring *wiring, struct gpiod_chip *chip);
/* Open @bus, and switch the backlight on. Returns its line, or NULL if there is none. */
struct gpio_group *wiring_open(const struct wiring *wiring, struct gpiod_chip *chip,
			       struct bus *bus);
/* The lines for config.txt, on standard output. */
void wiring_print(const struct wiring *wiring);

#endif
