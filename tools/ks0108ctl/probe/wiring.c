// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/cli.h"
#include "probe/wiring.h"

/* The firmware ignores what is past column 98, and a terminal folds what is past 80. */
#define CONFIG_COLUMNS	78
#define MAX_PIN		65535

/* The defaults are the overlays'. R/W has none. */
static const struct {
	const char *signal, *parameter;
	unsigned int pin;
} roles[ROLE_COUNT] = {
	{ "DB0", "pin_d0", 5 }, { "DB1", "pin_d1", 6 }, { "DB2", "pin_d2", 12 },
	{ "DB3", "pin_d3", 13 }, { "DB4", "pin_d4", 16 }, { "DB5", "pin_d5", 19 },
	{ "DB6", "pin_d6", 20 }, { "DB7", "pin_d7", 21 },
	{ "E", "pin_en", 17 }, { "D/I", "pin_rs", 27 },
	{ "select 1", "pin_cs1", 22 }, { "select 2", "pin_cs2", 23 },
	{ "select 3", "pin_cs3", 24 }, { "select 4", "pin_cs4", 26 },
	{ "/RST", "pin_reset", 25 }, { "R/W", "pin_rw", 0 }, { "backlight", "pin_bl", 18 },
};

/* Three lines are the overlay's default. */
static const char *const select_counts[MAX_SELECTS + 1] = {
	[1] = "one_cs", [2] = "two_cs", [4] = "four_cs",
};

const char *wiring_signal(enum role role)
{
	return roles[role].signal;
}

const char *wiring_parameter(enum role role)
{
	return roles[role].parameter;
}

void wiring_init(struct wiring *wiring, bool character)
{
	*wiring = (struct wiring){
		.character = character, .eight_bit = !character, .no_reset = character,
	};
	for (enum role role = 0; role < ROLE_COUNT; role++)
		wiring->pins[role] = roles[role].pin;
}

static bool is_on(const char *name, const char *value)
{
	return !value || cli_choice(name, value, "off|on|0|1|no|yes|false|true") % 2;
}

static bool parse_character(struct wiring *wiring, const char *name, const char *value)
{
	static const struct {
		const char *module, *size;
		unsigned int columns, rows;
	} layouts[] = {
		{ "ea_d16015ar", "size16x1", 16, 1 }, { "ea_d16025ar", "size16x2", 16, 2 },
		{ "ea_d20025ar", "size20x2", 20, 2 }, { "ea_d20040ar", "size20x4", 20, 4 },
		{ "ea_d24016ar", "size24x1", 24, 1 }, { "ea_d40016ar", "size40x1", 40, 1 },
		{ "ea_d40025ar", "size40x2", 40, 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(layouts); i++) {
		if (strcmp(name, layouts[i].module) != 0 && strcmp(name, layouts[i].size) != 0)
			continue;
		if (is_on(name, value))
			wiring_set_size(wiring, layouts[i].columns, layouts[i].rows);
		return true;
	}

	if (!strcmp(name, "eight_bit"))
		wiring->eight_bit = is_on(name, value);
	else if (!strcmp(name, "four_bit"))
		wiring->eight_bit = !is_on(name, value);
	else
		return false;
	return true;
}

static bool parse_graphic(struct wiring *wiring, const char *name, const char *value)
{
	for (unsigned int count = 1; count <= MAX_SELECTS; count++) {
		if (!select_counts[count] || strcmp(name, select_counts[count]) != 0)
			continue;
		if (is_on(name, value))
			wiring->selects = count;
		return true;
	}

	if (!strcmp(name, "no_reset")) {
		wiring->no_reset = is_on(name, value);
	} else if (!strcmp(name, "cs_active_low")) {
		wiring->active_low = is_on(name, value);
		wiring->polarity_given = true;
	} else {
		return false;
	}
	return true;
}

static void parse_one(struct wiring *wiring, const char *name, const char *value)
{
	for (enum role role = 0; role < ROLE_COUNT; role++) {
		if (strcmp(name, roles[role].parameter) != 0 ||
		    (wiring->character && role >= ROLE_CS1 && role <= ROLE_RESET))
			continue;
		wiring->pins[role] = cli_number(name, value ?: "", 0, MAX_PIN);
		wiring->given[role] = true;
		return;
	}

	if (!strcmp(name, "data_5v_tolerant"))
		wiring->read_is_safe = is_on(name, value);
	else if (!strcmp(name, "backlight"))
		wiring->backlight = is_on(name, value);
	else if (!strcmp(name, "backlight_active_low"))
		wiring->backlight_active_low = is_on(name, value);
	else if (!(wiring->character ? parse_character : parse_graphic)(wiring, name, value))
		cli_usage_error("'%s' is not a parameter of the wiring", name);
}

void wiring_parse(struct wiring *wiring, char *list)
{
	char *value;

	while ((value = strsep(&list, ","))) {
		const char *name = strsep(&value, "=");

		parse_one(wiring, name, value);
	}
}

void wiring_set_size(struct wiring *wiring, unsigned int width, unsigned int height)
{
	wiring->width = width;
	wiring->height = height;
	if (wiring->character)
		return;

	wiring->chips = (width + CHIP_SIDE - 1) / CHIP_SIDE * (height / CHIP_SIDE);
	if (wiring->selects)
		return;

	wiring->selects = wiring->chips;
	for (unsigned int line = wiring->chips; line < MAX_SELECTS; line++)
		if (wiring->given[ROLE_CS1 + line])
			wiring->selects = line + 1;
}

bool wiring_uses(const struct wiring *wiring, enum role role)
{
	switch (role) {
	case ROLE_RESET:
		return !wiring->no_reset;
	case ROLE_RW:
		return wiring->given[role];
	case ROLE_BL:
		return wiring->given[role] || wiring->backlight;
	default:
		return role < ROLE_CS1 + wiring->selects &&
		       (wiring->eight_bit || role >= ROLE_D0 + 4);
	}
}

struct gpio_group *wiring_open(const struct wiring *wiring, struct gpiod_chip *chip,
			       struct bus *bus)
{
	struct bus_wiring lines = {
		.width = wiring->eight_bit ? 8 : 4,
		.enable = wiring->pins[ROLE_EN],
		.rs = wiring->pins[ROLE_RS],
		.rw = wiring->pins[ROLE_RW],
		.has_rw = wiring_uses(wiring, ROLE_RW),
		.read_is_safe = wiring->read_is_safe,
	};

	memcpy(lines.data, &wiring->pins[ROLE_D0 + 8 - lines.width],
	       lines.width * sizeof(*lines.data));
	bus_open(bus, chip, &lines);
	if (!wiring_uses(wiring, ROLE_BL))
		return NULL;
	return hold_lines(chip, &wiring->pins[ROLE_BL], 1, !wiring->backlight_active_low,
			  GPIO_REST_INPUT);
}

static PRINTF_LIKE(2) void put(int *column, const char *fmt, ...)
{
	char text[32];
	va_list args;
	int length;

	va_start(args, fmt);
	length = vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);

	if (*column + 1 + length > CONFIG_COLUMNS)
		*column = printf("\ndtparam=%s", text) - 1;
	else
		*column += printf(",%s", text);
}

/* These two return the column that they have reached. */
static int start_character(const struct wiring *wiring)
{
	return printf("dtoverlay=hd44780-ead,size%ux%u%s", wiring->width, wiring->height,
		      wiring->eight_bit ? ",eight_bit" : "");
}

static int start_graphic(const struct wiring *wiring)
{
	int column = printf("dtoverlay=ks0108");

	if (select_counts[wiring->selects])
		put(&column, "%s", select_counts[wiring->selects]);
	if (wiring->active_low)
		put(&column, "cs_active_low");
	for (unsigned int chip = 0; wiring->decoded && chip < wiring->chips; chip++)
		put(&column, "cs_code%u=%u", chip + 1, wiring->codes[chip]);
	if (wiring->width % CHIP_SIDE)
		put(&column, "width=%u", wiring->width);
	if (wiring->height != CHIP_SIDE)
		put(&column, "height=%u", wiring->height);
	return column;
}

void wiring_print(const struct wiring *wiring)
{
	int column = wiring->character ? start_character(wiring) : start_graphic(wiring);

	/* From R/W on, it is the parameter that brings the line into use. */
	for (enum role role = 0; role < ROLE_COUNT; role++)
		if (wiring_uses(wiring, role) &&
		    (wiring->pins[role] != roles[role].pin || role >= ROLE_RW))
			put(&column, "%s=%u", roles[role].parameter, wiring->pins[role]);

	if (wiring->no_reset && !wiring->character)
		put(&column, "no_reset");
	/* The kernel never reads a character module. */
	if (wiring->read_is_safe && !wiring->character)
		put(&column, "data_5v_tolerant");
	if (wiring_uses(wiring, ROLE_BL) && wiring->backlight_active_low)
		put(&column, "backlight_active_low");
	putchar('\n');
}
