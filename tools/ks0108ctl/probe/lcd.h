/* SPDX-License-Identifier: GPL-2.0 */
/* KS0108 chips on the bus, at a pace that suits the slowest. */
#ifndef KS0108CTL_PROBE_LCD_H
#define KS0108CTL_PROBE_LCD_H

#include "gpio/bus.h"
#include "probe/wiring.h"

#define LCD_PAGES		8

#define LCD_ON			0x3f
#define LCD_COLUMN		0x40
#define LCD_PAGE		0xb8
#define LCD_START_LINE		0xc0

#define LCD_STATUS_BUSY		0x80
#define LCD_STATUS_RESET	0x10
#define LCD_STATUS_ZEROS	0x4f

struct lcd {
	struct bus bus;
	struct gpio_group *selects, *reset, *backlight;
};

/* Take the lines, switch the backlight on and reset the panel. */
void lcd_open(struct lcd *lcd, struct gpiod_chip *chip, const struct wiring *wiring);
void lcd_close(struct lcd *lcd);
/* @code has the physical levels of the selects. */
void lcd_select(struct lcd *lcd, unsigned int code);
void lcd_write(struct lcd *lcd, enum bus_register reg, unsigned int byte);
/* No more than one chip may be selected. */
unsigned int lcd_read(struct lcd *lcd, enum bus_register reg);

#endif
