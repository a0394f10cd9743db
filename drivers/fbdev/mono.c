// SPDX-License-Identifier: GPL-2.0
/*
 * The console's attributes at 1 bpp. For a monochrome display the terminal
 * drops colours, with which most menus mark their selection, and fbcon makes
 * bold by smearing a glyph sideways, which fills in a narrow one. Neither is
 * known any more when fbcon comes to draw, so correct each character's
 * attribute before the terminal stores it.
 */

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/selection.h>
#include <linux/vt_kern.h>

#include "../panel/luma.h"
#include "mono.h"

/* Of a monochrome attribute; see build_attr() in vt.c. Italic is stored as bold. */
#define KS0108FB_ATTR_BOLD	BIT(1)
#define KS0108FB_ATTR_REVERSE	BIT(3)

/* Narrower fonts have gaps of one pixel. */
#define KS0108FB_BOLD_WIDTH	8

static bool ks0108fb_background_is_bright(const struct vc_data *vc)
{
	const u8 *rgb = &vc->vc_palette[3 * color_table[vc->state.color >> 4]];

	return ks0108_luma(rgb[0], rgb[1], rgb[2]) > KS0108FB_BRIGHT;
}

/* Returns whether erased cells are lit. */
static bool ks0108fb_correct_attributes(struct vc_data *vc)
{
	bool lit = ks0108fb_background_is_bright(vc) != vc->vc_decscnm;

	if (vc->vc_font.width < KS0108FB_BOLD_WIDTH)
		vc->vc_attr &= ~KS0108FB_ATTR_BOLD;

	vc->vc_attr &= ~KS0108FB_ATTR_REVERSE;
	if (lit != vc->state.reverse)
		vc->vc_attr |= KS0108FB_ATTR_REVERSE;

	vc->vc_video_erase_char &= ~(KS0108FB_ATTR_REVERSE << BITS_PER_BYTE);
	if (lit)
		vc->vc_video_erase_char |= KS0108FB_ATTR_REVERSE << BITS_PER_BYTE;

	return lit;
}

static int ks0108fb_mono_notify(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct ks0108fb_mono *mono = container_of(notifier, struct ks0108fb_mono, notifier);
	const struct vt_notifier_param *param = data;

	/* fbcon does not say which terminals are ours, but a monitor's can do colour. */
	if (event == VT_PREWRITE && mono->info->fbcon_par && !param->vc->vc_can_do_color)
		mono->erases_lit = ks0108fb_correct_attributes(param->vc);
	else if (event == VT_UPDATE)
		mono->erases_lit = false;

	return NOTIFY_DONE;
}

static void ks0108fb_mono_exit(void *notifier)
{
	unregister_vt_notifier(notifier);
}

/**
 * devm_ks0108fb_mono_init() - start to correct the attributes of monochrome terminals
 * @dev: the device, whose unbinding ends that
 * @mono: the state, zeroed
 * @info: the frame buffer
 *
 * Return: 0 or a negative error.
 */
int devm_ks0108fb_mono_init(struct device *dev, struct ks0108fb_mono *mono, struct fb_info *info)
{
	int ret;

	if (!IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE))
		return 0;

	mono->info = info;
	mono->notifier.notifier_call = ks0108fb_mono_notify;
	ret = register_vt_notifier(&mono->notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, ks0108fb_mono_exit, &mono->notifier);
}
