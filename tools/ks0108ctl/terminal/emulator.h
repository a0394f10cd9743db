/* SPDX-License-Identifier: GPL-2.0 */
/* The terminal itself, which is libvterm's. It gets its input from a filter. */
#ifndef KS0108CTL_TERMINAL_EMULATOR_H
#define KS0108CTL_TERMINAL_EMULATOR_H

#include "terminal/grid.h"

/* The entry of terminfo, from ncurses-base, that describes it. */
#define EMULATOR_TERM "xterm"

struct emulator {
	/* Gets the terminal's answers to a program's questions, unless it is NULL. */
	void (*answer)(void *context, const char *bytes, size_t size);
	void *context;

	struct VTerm *vterm;
	struct VTermScreen *screen;
	bool cursor_shows;
	struct grid grid;
};

void emulator_open(struct emulator *emulator, int columns, int rows);
/* Takes whole characters and whole codes only. */
void emulator_write(struct emulator *emulator, const char *bytes, size_t size);
bool emulator_is_on_last_row(const struct emulator *emulator);
/* Brings @emulator->grid up to date. */
void emulator_look(struct emulator *emulator);
void emulator_close(struct emulator *emulator);

#endif
