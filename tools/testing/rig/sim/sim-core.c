// SPDX-License-Identifier: GPL-2.0
/* The simulator's device, and the cable between its lines and the model's pins. */

#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

/* Count down to the next injected failure. Called with the lock held, like the next two. */
bool sim_write_fails(struct sim *sim)
{
	if (!sim->faults.fail_count)
		return false;
	if (sim->faults.fail_after) {
		sim->faults.fail_after--;
		return false;
	}

	sim->faults.fail_count--;
	sim->counts.failed_writes++;

	return true;
}

void sim_drive(struct sim *sim, unsigned int line, enum drive drive, u64 now)
{
	unsigned int pin = sim->faults.pin_of[line];

	if (sim->faults.stuck & PIN_BIT(pin) && drive != DRIVE_OPEN)
		drive = sim->faults.stuck_levels & PIN_BIT(pin) ? DRIVE_HIGH : DRIVE_LOW;
	sim->model->set(sim->state, pin, drive, now);
}

bool sim_sample(struct sim *sim, unsigned int line, u64 now)
{
	unsigned int pin = sim->faults.pin_of[line];
	bool level = sim->model->get(sim->state, pin, now);

	return sim->faults.stuck & PIN_BIT(pin) ? sim->faults.stuck_levels & PIN_BIT(pin) : level;
}

static bool sim_cable(struct sim_faults *faults, const struct sim_command *command)
{
	unsigned int line;

	for (line = 0; line < command->count; line++)
		if (command->args[line] >= PIN_COUNT)
			return false;
	for (line = 0; line < command->count; line++)
		faults->pin_of[line] = command->args[line];

	return true;
}

static bool sim_fault_command(struct sim_faults *faults, const struct sim_command *command)
{
	const u32 *arg = command->args;

	if (sim_is(command, "swap", 2) && arg[0] < PIN_COUNT && arg[1] < PIN_COUNT) {
		swap(faults->pin_of[arg[0]], faults->pin_of[arg[1]]);
	} else if (sim_is(command, "cable", SIM_MAX_ARGS)) {
		return sim_cable(faults, command);
	} else if (sim_is(command, "stick", 2) && arg[0] < PIN_COUNT) {
		faults->stuck |= PIN_BIT(arg[0]);
		faults->stuck_levels |= arg[1] ? PIN_BIT(arg[0]) : 0;
	} else if (sim_is(command, "posted", 1)) {
		faults->posted = arg[0];
	} else if (sim_is(command, "fail", 2)) {
		faults->fail_after = arg[0];
		faults->fail_count = arg[1];
	} else if (sim_is(command, "refuse", 1)) {
		faults->refuse_request = arg[0];
	} else {
		return false;
	}

	return true;
}

static bool sim_bus_command(struct sim *sim, const struct sim_command *command)
{
	struct bus_model *bus = sim->state;
	const u32 *arg = command->args;

	if (sim_is(command, "wire", 1) && arg[0] < PIN_VDD) {
		bus->wired |= PIN_BIT(arg[0]);
	} else if (sim_is(command, "unwire", 1) && arg[0] < PIN_VDD) {
		bus->wired &= ~PIN_BIT(arg[0]);
	} else if (sim_is(command, "tolerant", 0)) {
		bus->wired |= PIN_BIT(PIN_RW);
		bus->tolerant = true;
	} else if (sim_is(command, "supply", 1)) {
		bus->switched = true;
		bus->ramp_ns = arg[0];
	} else if (sim_is(command, "crash", 2)) {
		sim->crash_line = arg[0];
		sim->crash_after = arg[1];
	} else if (sim_is(command, "forgive", 0)) {
		memset(bus->counts.broken, 0, sizeof(bus->counts.broken));
	} else if (sim_is(command, "record", 0)) {
		vcd_start(&sim->vcd, bus, ktime_get_ns());
	} else {
		return false;
	}

	return true;
}

/* The commands are listed in ../README.md. */
int sim_run(struct sim *sim, const struct sim_command *command)
{
	struct bus_model *bus = sim->state;
	unsigned long flags;
	unsigned int pin;
	bool known;

	spin_lock_irqsave(&sim->lock, flags);
	if (sim_is(command, "init", 0)) {
		memset(&sim->faults, 0, sizeof(sim->faults));
		for (pin = 0; pin < PIN_COUNT; pin++)
			sim->faults.pin_of[pin] = pin;
	}
	if (sim_is(command, "init", 0) || sim_is(command, "clear", 0)) {
		memset(&sim->counts, 0, sizeof(sim->counts));
		/* Broken rules stay counted. */
		bus->counts.strobes = 0;
	}
	known = sim_fault_command(&sim->faults, command) || sim_bus_command(sim, command) ||
		sim_expander_command(sim, command) || sim->model->command(sim->state, command);
	spin_unlock_irqrestore(&sim->lock, flags);

	return known ? 0 : -EINVAL;
}

static int sim_probe(struct platform_device *pdev)
{
	static const struct sim_command init = { .name = "init" };
	struct device *dev = &pdev->dev;
	const char *chip = "pca9555";
	struct sim *sim;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	sim->model = device_get_match_data(dev);
	sim->state = devm_kzalloc(dev, sim->model->size, GFP_KERNEL);
	if (!sim->state)
		return -ENOMEM;

	spin_lock_init(&sim->lock);
	ret = sim_run(sim, &init);
	if (ret)
		return ret;

	ret = sim_debugfs_init(sim, dev);
	if (ret)
		return ret;

	ret = sim_panic_init(sim, dev);
	if (ret)
		return ret;

	if (device_property_present(dev, "gpio-controller"))
		return sim_gpio_register(sim, dev);

	device_property_read_string(dev, "expander", &chip);
	ret = sim_expander_init(sim, chip);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_SPI_MASTER) && !strcmp(chip, "mcp23s17"))
		return sim_spi_register(sim, dev);

	return sim_i2c_register(sim, dev);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcd-sim-ks0108", .data = &sim_ks0108 },
	{ .compatible = "lcd-sim-hd44780", .data = &sim_hd44780 },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.driver = {
		.name = "lcd-sim",
		.of_match_table = sim_of_match,
	},
};
module_platform_driver(sim_driver);

MODULE_DESCRIPTION("Modelled LCD modules behind GPIO lines, for tests");
MODULE_LICENSE("GPL");
