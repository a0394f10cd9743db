/* SPDX-License-Identifier: GPL-2.0 */
/* The module that watch.c feeds. Each watch-PANEL.c makes a program of it. */
#ifndef WATCH_H
#define WATCH_H

#include "bus-model.h"
#include "render.h"

struct watched {
	struct bus_model *bus;
	struct cell_size cell;
	const char *live_hint;

	void (*init)(void);
	void (*set)(unsigned int pin, enum drive drive, u64 now);
	const struct picture *(*glass)(void);
	/* Whether the glass is what the guest's "@glass" line describes. */
	bool (*shows)(const uint8_t *bytes, size_t size);
	/* A number that changes when the glass may have. */
	u64 (*changes)(void);
	/* What the driver should leave at power-off, and whether it has. */
	const char *shutdown;
	bool (*is_shut_down)(void);
	/* Optional: whether RAM that nobody wrote was put on show. */
	bool (*showed_noise)(void);
};

extern const struct watched watched;

#endif
