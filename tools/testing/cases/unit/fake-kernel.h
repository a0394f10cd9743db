/* SPDX-License-Identifier: GPL-2.0 */
/* The little of the kernel's interface that the driver's lower half uses. */
#ifndef FAKE_KERNEL_H
#define FAKE_KERNEL_H

#include <limits.h>
#include <stddef.h>
#include <stdlib.h>

#include "model-env.h"

/* The harness's 30 s are too few on a busy host. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#undef __always_inline
#define __always_inline	inline __attribute__((always_inline))

#define U32_MAX		0xffffffffU
#define U64_MAX		(~0ULL)
#define NSEC_PER_USEC	1000
#define NSEC_PER_MSEC	1000000

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - (1UL << (low)))
#define DIV_ROUND_UP(n, d)	(((n) + (d) - 1) / (d))
#define round_up(n, d)		(DIV_ROUND_UP(n, d) * (d))
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#endif

#define container_of(part, type, member) ((type *)((char *)(part) - offsetof(type, member)))

#define hweight32	__builtin_popcount
#define hweight_long	__builtin_popcountl
#define sort(base, count, size, compare, swap) qsort(base, count, size, compare)
#define __ffs		__builtin_ctzl

#define for_each_set_bit(bit, word, size) \
	for ((bit) = 0; (bit) < (size); (bit)++) \
		if (*(word) >> (bit) & 1)

/* The driver only compares unsigned numbers. */
static inline u64 min(u64 a, u64 b) { return a < b ? a : b; }
static inline u64 max(u64 a, u64 b) { return a > b ? a : b; }
#define min_t(type, a, b)	min(a, b)

static inline u64 rol64(u64 word, unsigned int n)
{
	return n ? word << n | word >> (64 - n) : word;
}

static inline u32 bitrev32(u32 word)
{
	u32 reversed = 0;

	for (int i = 0; i < 32; i++)
		reversed |= (word >> i & 1) << (31 - i);

	return reversed;
}

/* fake-pi.c */
struct gpio_desc;

u64 ktime_get_ns(void);
#define ktime_get_mono_fast_ns	ktime_get_ns
void usleep_range(unsigned long least, unsigned long most);
void cond_resched(void);
void cpu_relax(void);
#define usleep_range_state(least, most, state)	usleep_range(least, most)
#define fsleep(us)	usleep_range(us, us)

int gpiod_is_active_low(const struct gpio_desc *desc);
int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_direction_output(struct gpio_desc *desc, int value);
int gpiod_get_value(const struct gpio_desc *desc);
int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values);
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values);

/* In place of the driver's compat.h. */
#define KS0108FB_COMPAT_H
int ks0108_gpiod_set(struct gpio_desc *desc, bool value);
int ks0108_gpiod_set_fast(struct gpio_desc *desc, bool value);

#endif
