// SPDX-License-Identifier: GPL-2.0
/* Crashing the kernel in the middle of a strobe, and what the model holds after a panic. */

#include <linux/panic_notifier.h>
#include <linux/sysrq.h>

#include "ks0108-model.h"
#include "sim.h"

#define SIM_DUMP_BYTES	64

/* Count down to the crash. Called after each write to a line, without the lock. */
void sim_may_crash(struct sim *sim, unsigned int line)
{
	if (line == sim->crash_line && sim->crash_after && !--sim->crash_after)
		handle_sysrq('c');
}

/* No program runs after a panic, so the console is the only way out. */
static int sim_panic(struct notifier_block *notifier, unsigned long event, void *reason)
{
	struct sim *sim = container_of(notifier, struct sim, panic_notifier);
	struct bus_model *bus = sim->state;
	static u8 pbm[LCD_PBM_MAX];
	size_t size = lcd_pbm(sim->state, pbm), at;

	pr_emerg("@state %s broken=%llu led=%d written=%d\n", sim->name, bus_broken(bus),
		 !!(bus->levels & bus->driven & PIN_BIT(PIN_LED)),
		 sim->counts.gpio_writes || sim->counts.transfers);
	for (at = 0; at < size; at += SIM_DUMP_BYTES)
		pr_emerg("@glass %s %*phN\n", sim->name, min_t(int, size - at, SIM_DUMP_BYTES),
			 pbm + at);

	return NOTIFY_DONE;
}

static void sim_panic_exit(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

int sim_panic_init(struct sim *sim, struct device *dev)
{
	if (sim->model != &sim_ks0108)
		return 0;

	sim->name = dev_name(dev);
	sim->panic_notifier.notifier_call = sim_panic;
	sim->panic_notifier.priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, &sim->panic_notifier);

	return devm_add_action_or_reset(dev, sim_panic_exit, &sim->panic_notifier);
}
