/* SPDX-License-Identifier: GPL-2.0 */
/* Which pins of the Pi's header something asks for. In a set of pins, bit n is GPIO n. */
#ifndef KS0108CTL_BOARD_CLAIMS_H
#define KS0108CTL_BOARD_CLAIMS_H

#include "board/config.h"
#include "board/tree.h"

/* The pins past the last of a Pi's make an empty set. */
static inline uint64_t pin_set(unsigned long pin)
{
	return pin < 64 ? 1ULL << pin : 0;
}

/* node_claims.c */

bool node_is_header(const struct node *node);
/* As GPIO lines, for a function such as I2S, or for interrupts. */
uint64_t node_claims(const struct node *node);

/* config_claims.c */

/* As far as is known without the overlay's file. */
uint64_t config_claims(const struct config_line *line);

#endif
