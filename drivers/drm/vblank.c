// SPDX-License-Identifier: GPL-2.0
/*
 * The panel has no vertical blank, so a timer marks the core's refresh periods. Newer
 * kernels have such a timer, but its phase is not that of FBIO_WAITFORVSYNC.
 */

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "card.h"

static void ks0108drm_vblank_arm(struct ks0108drm *card)
{
	hrtimer_start(&card->vblank_timer, ks0108_panel_next_period(card->panel, ktime_get()),
		      HRTIMER_MODE_ABS);
}

static enum hrtimer_restart ks0108drm_vblank_tick(struct hrtimer *timer)
{
	struct ks0108drm *card = container_of(timer, struct ks0108drm, vblank_timer);

	/* Not HRTIMER_RESTART: another CPU may be starting the timer too. */
	if (drm_crtc_handle_vblank(&card->crtc))
		ks0108drm_vblank_arm(card);

	return HRTIMER_NORESTART;
}

/**
 * ks0108drm_vblank_enable() - drm_crtc_funcs.enable_vblank
 * @crtc: the CRTC
 *
 * Return: 0.
 */
int ks0108drm_vblank_enable(struct drm_crtc *crtc)
{
	ks0108drm_vblank_arm(to_ks0108drm(crtc->dev));

	return 0;
}

/**
 * ks0108drm_vblank_disable() - drm_crtc_funcs.disable_vblank
 * @crtc: the CRTC
 *
 * A running tick needs the caller's lock, so it is left to stop by itself.
 */
void ks0108drm_vblank_disable(struct drm_crtc *crtc)
{
	hrtimer_try_to_cancel(&to_ks0108drm(crtc->dev)->vblank_timer);
}

/**
 * ks0108drm_vblank_timestamp() - drm_crtc_funcs.get_vblank_timestamp
 * @crtc: the CRTC
 * @max_error: unused; the time is exact
 * @time: returns when the present period began
 * @in_irq: unused
 *
 * Return: true.
 */
bool ks0108drm_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	struct ks0108_panel *panel = to_ks0108drm(crtc->dev)->panel;
	ktime_t end = ks0108_panel_next_period(panel, ktime_get());
	ktime_t period = ktime_sub(ks0108_panel_next_period(panel, end), end);

	*time = ktime_sub(end, period);

	return true;
}

static void ks0108drm_vblank_release(struct drm_device *drm, void *unused)
{
	struct ks0108drm *card = to_ks0108drm(drm);

	drm_crtc_vblank_off(&card->crtc);
	hrtimer_cancel(&card->vblank_timer);
}

/**
 * ks0108drm_vblank_init() - prepare the timer; the card's release stops it
 * @card: the card, with its panel and its CRTC
 *
 * Return: 0 or a negative errno.
 */
int ks0108drm_vblank_init(struct ks0108drm *card)
{
	int ret;

	hrtimer_setup(&card->vblank_timer, ks0108drm_vblank_tick, CLOCK_MONOTONIC,
		      HRTIMER_MODE_ABS);

	ret = drm_vblank_init(card->drm, 1);
	if (ret)
		return ret;

	return drmm_add_action_or_reset(card->drm, ks0108drm_vblank_release, NULL);
}
