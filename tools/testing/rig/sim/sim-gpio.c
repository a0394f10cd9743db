// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO controller like the Pi's: it does not sleep and sets one line at a
 * time. On request it posts its writes, like the Pi 5's.
 */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "sim.h"

/* Posted writes arrive this far apart, and the read that flushes them takes this long. */
#define SIM_POSTED_GAP_NS	200
#define SIM_POSTED_READ_NS	1000

struct sim_gpio {
	struct gpio_chip chip;
	struct sim *sim;
	unsigned long outputs;
	struct {
		u8 line;
		u8 drive;
	} queue[SIM_QUEUE];
	unsigned int queued;
};

static void sim_gpio_drain(struct sim_gpio *gpio)
{
	unsigned int i;

	for (i = 0; i < gpio->queued; i++) {
		sim_drive(gpio->sim, gpio->queue[i].line, gpio->queue[i].drive,
			  ktime_get_mono_fast_ns());
		ndelay(SIM_POSTED_GAP_NS);
	}
	gpio->queued = 0;
}

static int sim_gpio_write(struct gpio_chip *chip, unsigned int line, int value)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	enum drive drive = value ? DRIVE_HIGH : DRIVE_LOW;
	bool atomic = irqs_disabled() || preempt_count();
	struct sim *sim = gpio->sim;
	unsigned long flags;
	int ret = 0;

	spin_lock_irqsave(&sim->lock, flags);
	sim->counts.gpio_writes++;
	sim->counts.atomic_writes += atomic;
	if (sim_write_fails(sim)) {
		ret = -EIO;
	} else if (!test_bit(line, &gpio->outputs)) {
		/* As on the Pi, this changes nothing at the pin. */
	} else if (sim->faults.posted) {
		if (gpio->queued == SIM_QUEUE)
			sim_gpio_drain(gpio);
		gpio->queue[gpio->queued].line = line;
		gpio->queue[gpio->queued++].drive = drive;
	} else {
		sim_drive(sim, line, drive, ktime_get_mono_fast_ns());
	}
	spin_unlock_irqrestore(&sim->lock, flags);
	sim_may_crash(sim, line);

	return ret;
}

#if defined(SIM_SET_VOID) && !defined(SIM_SET_RV)
static void sim_gpio_write_blindly(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_write(chip, line, value);
}
#endif

static int sim_gpio_read(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	struct sim *sim = gpio->sim;
	unsigned long flags;
	bool level;

	spin_lock_irqsave(&sim->lock, flags);
	sim->counts.gpio_reads++;
	sim_gpio_drain(gpio);
	if (sim->faults.posted)
		ndelay(SIM_POSTED_READ_NS);
	level = sim_sample(sim, line, ktime_get_mono_fast_ns());
	spin_unlock_irqrestore(&sim->lock, flags);

	return level;
}

/* A change of direction reads a register, so it is never posted. */
static int sim_gpio_turn(struct gpio_chip *chip, unsigned int line, enum drive drive)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	struct sim *sim = gpio->sim;
	bool output = drive != DRIVE_OPEN;
	unsigned long flags;
	int ret = 0;

	spin_lock_irqsave(&sim->lock, flags);
	sim_gpio_drain(gpio);
	if (output && sim_write_fails(sim)) {
		ret = -EIO;
	} else {
		sim->counts.direction_changes += output != test_bit(line, &gpio->outputs);
		__assign_bit(line, &gpio->outputs, output);
		sim_drive(sim, line, drive, ktime_get_mono_fast_ns());
	}
	spin_unlock_irqrestore(&sim->lock, flags);

	return ret;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_turn(chip, line, DRIVE_OPEN);
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_turn(chip, line, value ? DRIVE_HIGH : DRIVE_LOW);
}

static int sim_gpio_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	return test_bit(line, &gpio->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	u32 *countdown = &gpio->sim->faults.refuse_request;

	return *countdown && !--*countdown ? -EIO : 0;
}

/* As on the Pi, a line that nobody holds is an input. */
static void sim_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	sim_gpio_input(chip, line);
}

int sim_gpio_register(struct sim *sim, struct device *dev)
{
	struct sim_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;

	gpio->sim = sim;
	gpio->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = PIN_COUNT,
		.request = sim_gpio_request,
		.free = sim_gpio_free,
		.get_direction = sim_gpio_direction,
		.direction_input = sim_gpio_input,
		.direction_output = sim_gpio_output,
		.get = sim_gpio_read,
#if defined(SIM_SET_RV)
		.set_rv = sim_gpio_write,
#elif defined(SIM_SET_VOID)
		.set = sim_gpio_write_blindly,
#else
		.set = sim_gpio_write,
#endif
	};

	return devm_gpiochip_add_data(dev, &gpio->chip, gpio);
}
