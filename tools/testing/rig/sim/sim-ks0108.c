// SPDX-License-Identifier: GPL-2.0
/* The KS0108 model's commands and files. */

#include <linux/log2.h>
#include <linux/slab.h>

#include "ks0108-model.h"
#include "sim.h"

static void sim_ks0108_set(void *state, unsigned int pin, enum drive drive, u64 now)
{
	lcd_set(state, pin, drive, now);
}

static bool sim_ks0108_get(void *state, unsigned int pin, u64 now)
{
	return lcd_get(state, pin, now);
}

static bool sim_ks0108_wiring(struct lcd *lcd, const struct sim_command *command)
{
	const u32 *arg = command->args;
	u8 table[SIM_MAX_ARGS];
	unsigned int i;

	if (sim_is(command, "lines", 2) && arg[0] >= 1 && arg[0] <= LCD_CHIPS) {
		lcd_wire_lines(lcd, arg[0], arg[1]);
	} else if (sim_is(command, "table", command->count) && is_power_of_2(command->count)) {
		for (i = 0; i < command->count; i++)
			table[i] = arg[i] & 15;
		lcd_wire_table(lcd, ilog2(command->count), table);
	} else if (sim_is(command, "size", 2) && arg[0] % 8 == 0 &&
		   ((arg[1] == 64 && arg[0] <= 256) || (arg[1] == 128 && arg[0] <= 128))) {
		lcd->width = arg[0];
		lcd->height = arg[1];
	} else {
		return false;
	}

	return true;
}

static bool sim_ks0108_command(void *state, const struct sim_command *command)
{
	const u32 *arg = command->args;
	struct lcd *lcd = state;

	if (sim_is(command, "init", 0))
		lcd_init(lcd);
	else if (sim_is(command, "clear", 0))
		memset(&lcd->counts, 0, sizeof(lcd->counts));
	else if (sim_is(command, "busy", 1))
		lcd->busy_ns = arg[0];
	else if (sim_is(command, "jitter", 0))
		lcd->jitter = true;
	else if (sim_is(command, "slow-reset", 1))
		lcd->reset_deaf_ns = arg[0];
	else if (sim_is(command, "absent", 1))
		lcd->absent = arg[0];
	else if (sim_is(command, "stuck-busy", 1))
		lcd->stuck_busy = arg[0];
	else if (sim_is(command, "stuck-reset", 1))
		lcd->stuck_reset = arg[0];
	else if (sim_is(command, "glitch", 0))
		lcd_glitch(lcd);
	else if (sim_is(command, "flip", 3) && arg[0] < LCD_CHIPS && arg[1] < 8 && arg[2] < 64)
		lcd->chips[arg[0]].ram[arg[1]][arg[2]] ^= 0xff;
	else
		return sim_ks0108_wiring(lcd, command);

	return true;
}

static void sim_ks0108_stats(struct seq_file *file, const void *state)
{
	const struct lcd *lcd = state;
	unsigned int n, on = 0;

	for (n = 0; n < LCD_CHIPS; n++) {
		seq_printf(file, "writes%u %llu\n", n, lcd->counts.writes[n]);
		seq_printf(file, "start%u %u\n", n, lcd->chips[n].start);
		on |= lcd->chips[n].on << n;
	}
	seq_printf(file, "chips_on %u\n", on);
	seq_printf(file, "reads %llu\n", lcd->counts.reads);
	seq_printf(file, "broadcasts %llu\n", lcd->counts.broadcasts);
	seq_printf(file, "resets %llu\n", lcd->counts.resets);
	seq_printf(file, "changes %llu\n", lcd->counts.changes);
	seq_printf(file, "start_moves %llu\n", lcd->counts.start_moves);
	seq_printf(file, "noise_shown %llu\n", lcd->counts.noise_shown);
}

static int sim_ks0108_glass(struct seq_file *file, const void *state)
{
	u8 *pbm = kmalloc(LCD_PBM_MAX, GFP_KERNEL);

	if (!pbm)
		return -ENOMEM;

	seq_write(file, pbm, lcd_pbm(state, pbm));
	kfree(pbm);

	return 0;
}

const struct sim_model sim_ks0108 = {
	.size = sizeof(struct lcd),
	.set = sim_ks0108_set,
	.get = sim_ks0108_get,
	.command = sim_ks0108_command,
	.show_stats = sim_ks0108_stats,
	.show_glass = sim_ks0108_glass,
};
