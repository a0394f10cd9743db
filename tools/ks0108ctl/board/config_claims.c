// SPDX-License-Identifier: GPL-2.0
/*
 * The pins that a line of config.txt takes. The device tree knows better, but
 * only after a reboot, and it does not say which line to change.
 */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "board/claims.h"

#define PINS(first, last)	((2ULL << (last)) - (1ULL << (first)))
#define I2S_PINS		PINS(18, 21)

/* What the Pi's overlays call a parameter that is a pin. */
#define PIN_PARAMETERS	"@(*pin|pin2|*gpio|i2c_gpio_s??|extpullup)"
#define OFF		"@(off|no|n|false|0|disable*)"

static const struct {
	const char *names;
	uint64_t pins;
} switches[] = {
	{ "@(i2c|i2c1|i2c_arm)", PINS(2, 3) },
	{ "spi", PINS(7, 11) },
	{ "i2s", I2S_PINS },
};

/* Those with pins that no parameter has to name. The first that matches counts. */
static const struct {
	const char *names;
	uint64_t fixed;
	const char *defaults;
} overlays[] = {
	{ "spi1-1cs", PINS(19, 21), "cs0_pin=18" },
	{ "spi1-2cs", PINS(19, 21), "cs0_pin=18,cs1_pin=17" },
	{ "spi1-3cs", PINS(19, 21), "cs0_pin=18,cs1_pin=17,cs2_pin=16" },
	{ "pwm", 0, "pin=18" },
	{ "pwm-2chan", 0, "pin=18,pin2=19" },
	{ "audremap", 0, "pins_12_13" },
	{ "@(gpio-ir|gpio-ir-tx|pwm-ir-tx)", 0, "gpio_pin=18" },
	{ "pps-gpio", 0, "gpiopin=18" },
	{ "gpio-fan", 0, "gpiopin=12" },
	{ "gpio-poweroff", 0, "gpiopin=26" },
	{ "gpio-shutdown", 0, "gpio_pin=3" },
	{ "gpio-key", 0, "gpio=3" },
	{ "gpio-led", 0, "gpio=19" },
	{ "pwm-gpio", 0, "gpio=4" },
	{ "w1-gpio", 0, "gpiopin=4" },
	{ "w1-gpio-pullup", 0, "gpiopin=4,extpullup=5" },
	{ "i2c-gpio", 0, "i2c_gpio_sda=23,i2c_gpio_scl=24" },
	{ "googlevoicehat-soundcard", I2S_PINS | PINS(16, 16), "" },
	{ "@(hifiberry|iqaudio|justboom|allo|audioinjector|dionaudio)-*", I2S_PINS, "" },
	{ "@(rpi-@(codec|dac|digiamp)*|*-dac|max98357a|wm8960-soundcard)", I2S_PINS, "" },
};

static bool matches(const char *pattern, const char *text)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH);
}

/* A parameter's last value in @list, to be freed: "on" if it has none, NULL if it is absent. */
static char *parameter(const char *list, const char *names)
{
	char *copy = xasprintf("%s", list), *rest = copy, *value, *found = NULL;

	while ((value = strsep(&rest, ","))) {
		if (matches(names, strsep(&value, "="))) {
			free(found);
			found = xasprintf("%s", value ?: "on");
		}
	}
	free(copy);
	return found;
}

/* "2,17-21", up to the first other character. */
static uint64_t listed_pins(const char *list)
{
	uint64_t pins = 0;
	char *end;

	do {
		unsigned long pin = strtoul(list, &end, 10), last = pin;

		if (end == list)
			break;
		if (*end == '-')
			last = strtoul(end + 1, &end, 10);
		while (pin <= last && pin_set(pin))
			pins |= pin_set(pin++);
		list = end + 1;
	} while (*end == ',' || *end == '_');
	return pins;
}

/* The pins that @list names, but for parameters that @given has too. */
static uint64_t parameter_pins(const char *list, const char *given)
{
	char *copy = xasprintf("%s", list), *rest = copy, *value;
	uint64_t pins = 0;

	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");
		bool pair = matches("pins_*", name);
		char *other = parameter(given, pair ? "pins_*" : name);

		if (!other && pair)
			pins |= listed_pins(name + strlen("pins_"));
		else if (!other && value && matches(PIN_PARAMETERS, name))
			pins |= listed_pins(value);
		free(other);
	}
	free(copy);
	return pins;
}

static uint64_t overlay_pins(const struct config_line *line)
{
	char *given = config_parameters(line);
	uint64_t pins = parameter_pins(given, "");

	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++) {
		if (config_loads(line, overlays[i].names)) {
			pins |= overlays[i].fixed | parameter_pins(overlays[i].defaults, given);
			break;
		}
	}
	free(given);
	return pins;
}

/* Whether @line switches a function on, and no later one has the last word. */
static bool switches_on(const struct config_line *line, const char *names)
{
	bool on = false;

	for (const struct config_line *at = line; at && (on || at == line); at = at->next) {
		const char *list = at->applies == APPLIES_NO ? NULL : config_value(at, "dtparam");
		char *value = parameter(list ?: "", names);

		if (value)
			on = at == line && !matches(OFF, value);
		free(value);
	}
	return on;
}

uint64_t config_claims(const struct config_line *line)
{
	const char *gpio = config_value(line, "gpio");
	uint64_t pins = 0;

	if (line->applies == APPLIES_NO)
		return 0;
	if (gpio)
		return listed_pins(gpio);
	if (config_value(line, "dtoverlay"))
		return overlay_pins(line);

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++)
		if (switches_on(line, switches[i].names))
			pins |= switches[i].pins;
	return pins;
}
