// SPDX-License-Identifier: GPL-2.0
/* A card's life: its memory, its registration, and the clients that leave it. */

#include <linux/cleanup.h>
#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

#include "card.h"

static bool ks0108drm_shows_closed_fb(struct ks0108drm *card)
{
	struct drm_framebuffer *fb;
	bool closed;

	drm_modeset_lock(&card->plane.mutex, NULL);
	fb = card->plane.state->fb;
	closed = fb && list_empty(&fb->filp_head);
	drm_modeset_unlock(&card->plane.mutex);

	return closed;
}

/*
 * Closing a file removes its frame buffers, and so turns the CRTC off. One that was
 * given up with CLOSEFB stays on show, for a DRM console to replace; we have none.
 */
static void ks0108drm_postclose(struct drm_device *drm, struct drm_file *file)
{
	guard(mutex)(&drm->master_mutex);
	if (!drm->master && ks0108drm_shows_closed_fb(to_ks0108drm(drm)))
		drm_atomic_helper_shutdown(drm);
}

DEFINE_DRM_GEM_FOPS(ks0108drm_fops);

static const struct drm_driver ks0108drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &ks0108drm_fops,
	.postclose = ks0108drm_postclose,
	DRM_GEM_SHMEM_DRIVER_OPS,
	.name = KBUILD_MODNAME,
	.desc = "KS0108 graphic LCD",
	.major = 1,
};

static void ks0108drm_release(struct drm_device *drm, void *unused)
{
	struct ks0108drm *card = to_ks0108drm(drm);

	/* The CRTC is still on if there was no memory for the commit that turns it off. */
	ks0108_panel_show(card->panel, KS0108_FRONT_DRM, NULL);
	ks0108_panel_blank(card->panel, KS0108_FRONT_DRM, false);
	ks0108_panel_put(card->panel);
	vfree(card->shown);
	vfree(card->spare);
}

static int ks0108drm_take_panel(struct ks0108drm *card, struct ks0108_panel *panel)
{
	const struct ks0108_mode *mode = ks0108_panel_mode(panel);
	size_t size = array3_size(mode->xres, mode->yres, sizeof(u32));
	int ret;

	card->panel = ks0108_panel_get(panel);
	ret = drmm_add_action_or_reset(&card->drm, ks0108drm_release, NULL);
	if (ret)
		return ret;

	card->shown = vmalloc(size);
	card->spare = vmalloc(size);
	if (!card->shown || !card->spare)
		return -ENOMEM;

	return 0;
}

static void ks0108drm_unplug(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

/**
 * devm_ks0108drm_create() - give a panel a card
 * @dev: the panel's device, whose managed resources take the card away again
 * @panel: the panel
 *
 * Return: the registered card, or an error pointer.
 */
struct ks0108drm *devm_ks0108drm_create(struct device *dev, struct ks0108_panel *panel)
{
	struct ks0108drm *card;
	int ret;

	/* There is no DMA, but 6.12 maps what it imports, and would bounce high pages. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return ERR_PTR(ret);

	card = devm_drm_dev_alloc(dev, &ks0108drm_driver, struct ks0108drm, drm);
	if (IS_ERR(card))
		return card;

	ret = ks0108drm_take_panel(card, panel);
	if (ret)
		return ERR_PTR(ret);

	ret = ks0108drm_pipe_init(card);
	if (ret)
		return ERR_PTR(ret);

	ret = drm_dev_register(&card->drm, 0);
	if (ret) {
		/* A late failure leaves this set, and the release then warns of each object. */
		card->drm.registered = false;
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(dev, ks0108drm_unplug, &card->drm);
	if (ret)
		return ERR_PTR(ret);

	return card;
}
