/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_SCROLL_H
#define KS0108FB_SCROLL_H

#include <linux/types.h>

u8 ks0108_best_start(const u64 *ram, u8 start, const u64 *columns);

#endif
