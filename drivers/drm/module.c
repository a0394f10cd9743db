// SPDX-License-Identifier: GPL-2.0
/*
 * DRM driver for KS0108 graphic LCDs. The panels are bound to ks0108fb, which must
 * work without DRM, so this module watches the bus and gives each of them a card.
 */

#include <linux/cleanup.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>

#include <drm/drm_drv.h>

#include "card.h"

/* Guards the two below. It is taken inside a device's lock. */
static DEFINE_MUTEX(ks0108drm_lock);
static LIST_HEAD(ks0108drm_cards);
static bool ks0108drm_unloading;

/* Names the devres group that holds a device's card. */
#define KS0108DRM_GROUP	(&ks0108drm_cards)

static struct ks0108drm *ks0108drm_find(const struct device *dev)
{
	struct ks0108drm *card;

	list_for_each_entry(card, &ks0108drm_cards, node)
		if (card->drm.dev == dev)
			return card;

	return NULL;
}

/* @dev is locked. A panel that gets no card keeps its frame buffer. */
static void ks0108drm_attach(struct device *dev)
{
	struct ks0108_panel *panel = ks0108_panel_of(dev);
	struct ks0108drm *card = ERR_PTR(-ENOMEM);

	if (!panel)
		return;

	guard(mutex)(&ks0108drm_lock);
	if (ks0108drm_unloading || ks0108drm_find(dev))
		return;

	if (devres_open_group(dev, KS0108DRM_GROUP, GFP_KERNEL)) {
		card = devm_ks0108drm_create(dev, panel);
		if (IS_ERR(card))
			devres_release_group(dev, KS0108DRM_GROUP);
	}
	if (IS_ERR(card)) {
		dev_err(dev, "cannot create the DRM card: %pe\n", card);
		return;
	}

	devres_close_group(dev, KS0108DRM_GROUP);
	list_add(&card->node, &ks0108drm_cards);
}

static void ks0108drm_remove(struct ks0108drm *card)
{
	list_del(&card->node);
	devres_release_group(card->drm.dev, KS0108DRM_GROUP);
}

static void ks0108drm_detach(struct device *dev)
{
	struct ks0108drm *card;

	if (!ks0108_panel_of(dev))
		return;

	guard(mutex)(&ks0108drm_lock);
	card = ks0108drm_find(dev);
	if (card)
		ks0108drm_remove(card);
}

static int ks0108drm_notify(struct notifier_block *block, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_BOUND_DRIVER)
		ks0108drm_attach(dev);
	else if (event == BUS_NOTIFY_UNBIND_DRIVER)
		ks0108drm_detach(dev);

	return NOTIFY_DONE;
}

static struct notifier_block ks0108drm_notifier = {
	.notifier_call = ks0108drm_notify,
};

static int __init ks0108drm_visit(struct device *dev, void *unused)
{
	device_lock(dev);
	ks0108drm_attach(dev);
	device_unlock(dev);

	return 0;
}

static int __init ks0108drm_init(void)
{
	int ret;

	if (drm_firmware_drivers_only())
		return -ENODEV;

	ret = bus_register_notifier(&platform_bus_type, &ks0108drm_notifier);
	if (ret)
		return ret;

	bus_for_each_dev(&platform_bus_type, NULL, NULL, ks0108drm_visit);

	return 0;
}
module_init(ks0108drm_init);

static void __exit ks0108drm_exit(void)
{
	struct ks0108drm *card, *next;

	/* The notifier stays meanwhile: it makes an unbind wait until the card is gone. */
	mutex_lock(&ks0108drm_lock);
	ks0108drm_unloading = true;
	list_for_each_entry_safe(card, next, &ks0108drm_cards, node)
		ks0108drm_remove(card);
	mutex_unlock(&ks0108drm_lock);

	bus_unregister_notifier(&platform_bus_type, &ks0108drm_notifier);
}
module_exit(ks0108drm_exit);

/* Only for loading: a node that also has this name gets the module at boot. */
static const struct of_device_id ks0108drm_of_match[] __maybe_unused = {
	{ .compatible = "samsung,ks0108-drm" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108drm_of_match);

MODULE_DESCRIPTION("DRM driver for KS0108 graphic LCDs on GPIO lines");
MODULE_AUTHOR("The ks0108fb developers");
MODULE_LICENSE("GPL");
