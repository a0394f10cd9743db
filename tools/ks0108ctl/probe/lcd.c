// SPDX-License-Identifier: GPL-2.0
#include "probe/lcd.h"

/* Three periods of the slowest clock that the chip allows. */
#define BUSY_NS		60000
#define RESET_PULSE_NS	1000000
/* One board is known to need 250 ms. */
#define RESET_DELAY_NS	300000000

void lcd_open(struct lcd *lcd, struct gpiod_chip *chip, const struct wiring *wiring)
{
	*lcd = (struct lcd){ 0 };
	lcd->backlight = wiring_open(wiring, chip, &lcd->bus);
	lcd->selects = hold_lines(chip, &wiring->pins[ROLE_CS1], wiring->selects, 0,
				  GPIO_REST_INPUT);

	if (wiring_uses(wiring, ROLE_RESET)) {
		lcd->reset = hold_lines(chip, &wiring->pins[ROLE_RESET], 1, 0, GPIO_REST_INPUT);
		bus_settle(&lcd->bus, RESET_PULSE_NS);
		gpio_set(lcd->reset, 1);
	}
	bus_settle(&lcd->bus, RESET_DELAY_NS);
}

void lcd_close(struct lcd *lcd)
{
	hold_release(lcd->backlight);
	hold_release(lcd->reset);
	hold_release(lcd->selects);
	bus_close(&lcd->bus);
}

void lcd_select(struct lcd *lcd, unsigned int code)
{
	gpio_set(lcd->selects, code);
}

void lcd_write(struct lcd *lcd, enum bus_register reg, unsigned int byte)
{
	bus_write(&lcd->bus, reg, byte);
	bus_delay(BUSY_NS);
}

unsigned int lcd_read(struct lcd *lcd, enum bus_register reg)
{
	unsigned int byte = bus_read(&lcd->bus, reg);

	bus_delay(BUSY_NS);
	return byte;
}
