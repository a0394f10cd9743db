/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_PANEL_H
#define KS0108FB_PANEL_H

#include <linux/ratelimit_types.h>
#include <linux/types.h>

#include "bus.h"
#include "convert.h"
#include "plan.h"

struct backlight_device;
struct device;
struct regulator;

/* Documented in Documentation/performance.md. */
struct ks0108_stats {
	u64 flushes;
	u64 bytes_written;
	u64 bytes_skipped;
	u64 scrolls;
	u64 errors;
	u64 ram_errors;
	u64 last_plan_ns;
	u64 last_flush_ns;
	u64 worst_flush_ns;
};

/**
 * struct ks0108_panel - one LCD module. Its user serialises the calls.
 * @dev: the device
 * @supply: VDD, or NULL
 * @backlight: the backlight, or NULL
 * @frame: the pixels to show
 * @format: how to read them
 * @rate_hz: the most flushes a second
 * @reset_delay_ms: the wait after reset
 * @heal_period_ms: the time in which the whole panel is rewritten, or 0
 * @measure_busy: the busy time is still to be measured
 * @running: powered and initialised; nothing touches the lines otherwise
 * @blanked: the display should be off
 * @display: the last on or off instruction sent, or 0 to send it again
 * @error: why the last update failed, or 0
 * @error_limit: for the messages about that
 * @stats: counters
 * @bus: the lines
 * @picture: the last snapshot of @frame
 * @plan: the shadow, and the last plan
 */
struct ks0108_panel {
	struct device *dev;
	struct regulator *supply;
	struct backlight_device *backlight;

	const void *frame;
	struct ks0108_format format;
	u32 rate_hz;
	u32 reset_delay_ms;
	u32 heal_period_ms;
	bool measure_busy;

	bool running;
	bool blanked;
	u8 display;
	int error;
	struct ratelimit_state error_limit;
	struct ks0108_stats stats;

	struct ks0108_bus bus;
	struct ks0108_picture picture;
	struct ks0108_plan plan;
};

/* panel.c */
void ks0108_panel_distrust(struct ks0108_panel *panel, u8 pages);
int ks0108_panel_update(struct ks0108_panel *panel);
int ks0108_panel_wait_ready(struct ks0108_panel *panel, unsigned int chip);
int ks0108_panel_verify(struct ks0108_panel *panel);

/* power.c */
int ks0108_panel_get(struct ks0108_panel *panel, struct device *dev);
int ks0108_panel_start(struct ks0108_panel *panel);
int ks0108_panel_blank(struct ks0108_panel *panel, bool blanked);
void ks0108_panel_stop(struct ks0108_panel *panel);

#endif
