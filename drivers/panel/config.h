/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_CONFIG_H
#define KS0108FB_CONFIG_H

#include <linux/types.h>

struct ks0108_panel;

extern const char * const ks0108_dither_names[2];

bool ks0108_heal_period_valid(u32 ms);
int ks0108_config_read(struct ks0108_panel *panel);

#endif
