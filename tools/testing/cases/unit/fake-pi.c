// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>

#include "fake-pi.h"
#include "picture.h"

struct gpio_desc {
	unsigned int pin;
	bool active_low;
};

struct fake_pi pi;

static struct gpio_desc descs_by_pin[PIN_COUNT];
static struct {
	unsigned int pin;
	enum drive drive;
} queue[64];
static unsigned int queued;

static void pass_time(u32 most_ns)
{
	pi.now += random_below(most_ns + 1);
	if (pi.preempts && !random_below(2000))
		pi.now += random_below(100000);
}

static void might_sleep(void)
{
	if (pi.panicked)
		abort();
}

u64 ktime_get_ns(void)
{
	pi.clock_reads++;
	pi.now += 1 + pi.clock_ns;
	pass_time(8);

	return pi.now - pi.now % pi.tick_ns;
}

void cpu_relax(void)
{
	pass_time(random_below(2) ? 30 : 600);
}

void cond_resched(void)
{
	might_sleep();
	pass_time(10);
}

void usleep_range(unsigned long least, unsigned long most)
{
	might_sleep();
	pi.now += least * 1000;
	pass_time((most - least) * 1000);
	pi.sleeps++;
}

static void drain(void)
{
	for (unsigned int i = 0; i < queued; i++)
		lcd_set(&pi.lcd, queue[i].pin, queue[i].drive, ++pi.now);
	queued = 0;
}

static int post(const struct gpio_desc *desc, enum drive drive)
{
	pass_time(pi.cost_ns);
	pi.gpio_writes++;
	if (pi.fail_in && !--pi.fail_in)
		return -EIO;

	if (queued == ARRAY_COUNT(queue))
		drain();
	queue[queued].pin = desc->pin;
	queue[queued++].drive = drive;
	if (!pi.posted)
		drain();
	pass_time(pi.cost_ns);

	return 0;
}

static enum drive drive_for(const struct gpio_desc *desc, bool value)
{
	return value != desc->active_low ? DRIVE_HIGH : DRIVE_LOW;
}

/* The pins may move at any moment of a transfer. Returns the time that is left of it. */
static u32 begin_transfer(void)
{
	u32 before = pi.transfer_ns ? random_below(2) * pi.transfer_ns : 0;

	might_sleep();
	pi.transfers++;
	pi.now += before;

	return pi.transfer_ns - before;
}

int ks0108_gpiod_set(struct gpio_desc *desc, bool value)
{
	u32 rest = begin_transfer();
	int ret = post(desc, drive_for(desc, value));

	pi.now += rest;

	return ret;
}

int ks0108_gpiod_set_fast(struct gpio_desc *desc, bool value)
{
	if (pi.transfer_ns)
		abort();

	return post(desc, drive_for(desc, value));
}

int gpiod_is_active_low(const struct gpio_desc *desc)
{
	return desc->active_low;
}

int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	return ks0108_gpiod_set(desc, value);
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	return post(desc, DRIVE_OPEN);
}

int gpiod_get_value(const struct gpio_desc *desc)
{
	drain();
	pass_time(pi.cost_ns);

	return lcd_get(&pi.lcd, desc->pin, pi.now) != desc->active_low;
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values)
{
	(void)info;
	*values = 0;
	for (unsigned int i = 0; i < count; i++)
		*values |= (unsigned long)gpiod_get_value(descs[i]) << i;

	return 0;
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values)
{
	unsigned int first = random_below(count);
	u32 rest = begin_transfer();
	int ret = 0;

	(void)info;
	if (pi.at_once)
		drain();
	for (unsigned int n = 0; !ret && n < count; n++) {
		unsigned int i = (first + n) % count;
		enum drive drive = drive_for(descs[i], *values >> i & 1);

		if (pi.at_once)
			lcd_set(&pi.lcd, descs[i]->pin, drive, pi.now);
		else
			ret = post(descs[i], drive);
	}
	pi.now += rest;

	return ret;
}

static void wire(struct ks0108_gpio *gpio, enum ks0108_line line, unsigned int pin, bool active_low)
{
	descs_by_pin[pin] = (struct gpio_desc){ pin, active_low };
	gpio->lines[line] = &descs_by_pin[pin];
}

/* Any distinct codes. Other codes select a random set, so that using one shows. */
static void random_decoder(struct ks0108_gpio *gpio, unsigned int lines, u8 *table)
{
	bool taken[16] = {};

	for (unsigned int code = 0; code < 1U << lines; code++)
		table[code] = random_below(1U << gpio->bus.chips);

	for (unsigned int chip = 0; chip < gpio->bus.chips; chip++) {
		u32 code;

		/* With no 0 among them, the codes might be one line for each chip. */
		do {
			code = chip ? random_below(1U << lines) : 0;
		} while (taken[code]);
		taken[code] = true;
		gpio->bus.codes[chip] = code;
		table[code] = 1U << chip;
	}
}

static void random_selects(struct ks0108_gpio *gpio, bool decoded)
{
	unsigned int lines = decoded ? 2 + random_below(3) : gpio->bus.chips;
	unsigned int active_low = random_below(1U << lines), turn = random_below(lines);
	u8 logical[16] = {}, physical[16];

	for (unsigned int chip = 0; !decoded && chip < gpio->bus.chips; chip++) {
		gpio->bus.codes[chip] = 1U << (chip + turn) % lines;
		for (unsigned int code = 0; code < 16; code++)
			logical[code] |= code & gpio->bus.codes[chip] ? 1U << chip : 0;
	}
	if (decoded)
		random_decoder(gpio, lines, logical);

	for (unsigned int code = 0; code < 1U << lines; code++)
		physical[code ^ active_low] = logical[code];
	lcd_wire_table(&pi.lcd, lines, physical);
	for (unsigned int i = 0; i < lines; i++)
		wire(gpio, KS0108_LINE_CS0 + i, PIN_CS0 + i, active_low >> i & 1);
}

void fake_pi_random(struct ks0108_gpio *gpio, unsigned int chips, bool decoded, u32 busy_ns)
{
	static const u32 ticks[] = { 1, 52, 1000 }, costs[] = { 0, 5, 120, 2000 };

	pi = (struct fake_pi){ .now = 1000000 };
	pi.tick_ns = ticks[random_below(ARRAY_COUNT(ticks))];
	pi.cost_ns = costs[random_below(ARRAY_COUNT(costs))];
	pi.posted = !random_below(3);
	pi.preempts = random_below(2);
	queued = 0;

	lcd_init(&pi.lcd);
	pi.lcd.width = 64 * chips;
	pi.lcd.busy_ns = busy_ns;
	pi.lcd.bus.wired |= PIN_BIT(PIN_RW);

	*gpio = (struct ks0108_gpio){
		.bus = { .ops = &ks0108_gpio_ops, .chips = chips, .busy_ns = busy_ns },
		.posted = pi.posted,
	};
	for (unsigned int i = 0; i < 8; i++)
		wire(gpio, KS0108_LINE_DB0 + i, PIN_DB0 + i, false);
	wire(gpio, KS0108_LINE_E, PIN_E, false);
	wire(gpio, KS0108_LINE_RS, PIN_RS, false);
	wire(gpio, KS0108_LINE_RW, PIN_RW, false);
	wire(gpio, KS0108_LINE_RESET, PIN_RST, true);
	random_selects(gpio, decoded);

	gpio->bus.tick_ns = ks0108_clock_tick_ns();
	if (ks0108_gpio_ops.start(&gpio->bus) || ks0108_gpio_ops.reset(&gpio->bus))
		abort();
	fsleep(10000);
}

void fake_pi_expander(struct ks0108_gpio *gpio, u32 transfer_ns, bool at_once)
{
	pi.transfer_ns = transfer_ns;
	pi.at_once = at_once;
	gpio->sleeps = true;
}
