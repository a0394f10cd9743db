/* SPDX-License-Identifier: GPL-2.0 */
/* The newest kernel's names, on older ones. The Makefile looks for them in the headers. */
#ifndef KS0108DRM_COMPAT_H
#define KS0108DRM_COMPAT_H

#include <linux/hrtimer.h>

#include <drm/drm_atomic.h>

#ifdef KS0108_HAVE_DRM_ATOMIC_COMMIT
#define ks0108drm_commit drm_atomic_commit
#else
#define ks0108drm_commit drm_atomic_state
#endif

#ifndef KS0108_HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
