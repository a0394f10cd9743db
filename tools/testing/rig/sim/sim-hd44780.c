// SPDX-License-Identifier: GPL-2.0
/* The HD44780 model's commands and files, which ../README.md lists. */

#include <linux/slab.h>

#include "hd44780-model.h"
#include "sim.h"

static void sim_hd44780_set(void *state, unsigned int pin, enum drive drive, u64 now)
{
	hd_set(state, pin, drive, now);
}

static bool sim_hd44780_get(void *state, unsigned int pin, u64 now)
{
	return hd_get(state, pin, now);
}

static bool sim_hd44780_command(void *state, const struct sim_command *command)
{
	const u32 *arg = command->args;
	struct hd *hd = state;

	if (sim_is(command, "init", 0))
		hd_init(hd);
	else if (sim_is(command, "clear", 0))
		memset(&hd->counts, 0, sizeof(hd->counts));
	else if (sim_is(command, "width", 1) && (arg[0] == 4 || arg[0] == 8))
		hd_wire_data(hd, arg[0]);
	else if (sim_is(command, "times", 1))
		hd->time_percent = arg[0];
	else if (sim_is(command, "absent", 0))
		hd->absent = true;
	else if (sim_is(command, "stuck-busy", 0))
		hd->stuck_busy = true;
	else if (sim_is(command, "bad-ddram", 1) && arg[0] < HD_DDRAM)
		hd->bad_ddram = arg[0] + 1;
	else if (sim_is(command, "bad-cgram", 1) && arg[0] < HD_CGRAM)
		hd->bad_cgram = arg[0] + 1;
	else if (sim_is(command, "glitch", 0))
		hd_glitch(hd);
	else
		return sim_is(command, "size", 2) && hd_fit_glass(hd, arg[0], arg[1]);

	return true;
}

static void sim_hd44780_stats(struct seq_file *file, const void *state)
{
	const struct hd *hd = state;
	unsigned int i, columns = hd->glass->columns;

	for (i = 0; i < HD_INSTRUCTIONS; i++)
		seq_printf(file, "used_%s %llu\n", hd_instruction_names[i], hd->counts.used[i]);
	seq_printf(file, "busy_seen %llu\n", hd->counts.busy_seen);
	seq_printf(file, "width %u\n", hd->eight_bit ? 8 : 4);
	seq_printf(file, "font %s\n", hd->tall_font ? "5x10" : "5x8");
	seq_printf(file, "shift %u\n", hd->shift % (hd->two_lines ? HD_DDRAM / 2 : HD_DDRAM));

	for (i = 0; i < columns * hd->glass->rows; i++) {
		struct hd_cell cell = hd_cell(hd, i % columns, i / columns);

		if (cell.cursor)
			seq_printf(file, "cursor %u,%u\n", i % columns, i / columns);
		if (cell.blink)
			seq_printf(file, "blink %u,%u\n", i % columns, i / columns);
	}
}

static int sim_hd44780_glass(struct seq_file *file, const void *state)
{
	char *text = kmalloc(HD_TEXT_MAX, GFP_KERNEL);

	if (!text)
		return -ENOMEM;

	seq_write(file, text, hd_text(state, text));
	kfree(text);

	return 0;
}

const struct sim_model sim_hd44780 = {
	.size = sizeof(struct hd),
	.set = sim_hd44780_set,
	.get = sim_hd44780_get,
	.command = sim_hd44780_command,
	.show_stats = sim_hd44780_stats,
	.show_glass = sim_hd44780_glass,
};
