/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108DRM_CARD_H
#define KS0108DRM_CARD_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>

#include "../panel/front.h"
#include "compat.h"

/**
 * struct ks0108drm - a panel's DRM device
 * @drm: the device, with which this lives until its last file and buffer are closed
 * @plane: the primary plane
 * @crtc: the CRTC
 * @encoder: the encoder
 * @connector: the connector
 * @mode: the only mode
 * @panel: the panel. It may be called after an unbind, so there is no drm_dev_enter().
 * @shown: the copy of a client's frame that the panel may be reading
 * @spare: where the next frame is copied to
 * @vblank_timer: stands in for the interrupt that the panel lacks
 * @flip_due: the beat that completes the last commit
 * @lock: keeps @master still while a closing file looks for a picture that nobody owns
 * @master: the file that may commit, or NULL
 * @painter: what @master was at the last commit, until that file is closed
 */
struct ks0108drm {
	struct drm_device *drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct ks0108_panel *panel;
	void *shown;
	void *spare;
	struct hrtimer vblank_timer;
	ktime_t flip_due;

	struct mutex lock; /* see above */
	struct drm_file *master;
	struct drm_file *painter;
};

static inline struct ks0108drm *to_ks0108drm(struct drm_device *drm)
{
	return drm->dev_private;
}

/* card.c */
int devm_ks0108drm_create(struct device *dev, struct device *parent, struct ks0108_panel *panel);

/* pipe.c */
int ks0108drm_pipe_init(struct ks0108drm *card);

/* vblank.c */
int ks0108drm_vblank_init(struct ks0108drm *card);
int ks0108drm_vblank_enable(struct drm_crtc *crtc);
void ks0108drm_vblank_disable(struct drm_crtc *crtc);
bool ks0108drm_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq);

#endif
