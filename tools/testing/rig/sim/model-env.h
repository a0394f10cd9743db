/* SPDX-License-Identifier: GPL-2.0 */
/* The models build both in the kernel and on the host. */
#ifndef MODEL_ENV_H
#define MODEL_ENV_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef unsigned long long u64;
#endif

/* Seeded noise (xorshift), so that a failure repeats. @state must not be 0. */
static inline u32 model_random(u32 *state)
{
	*state ^= *state << 13;
	*state ^= *state >> 17;
	*state ^= *state << 5;

	return *state;
}

#endif
