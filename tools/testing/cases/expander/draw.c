// SPDX-License-Identifier: GPL-2.0
/* draw PANEL noise|edits: draw on a panel of vm_board, and fail unless its glass follows. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "rig.h"

static struct rig rig;
static struct picture picture;

static bool arrives(void)
{
	return fb_draw(&rig.fb, &picture) && glass_is(&rig, &picture);
}

/* A scroll, a cell, and a band that the chips can take together. */
static bool edits_arrive(void)
{
	if (!fb_read(&rig.fb, &picture))
		return false;

	picture_scroll(&picture, 8);
	if (!arrives())
		return false;

	picture_noise(&picture, 60, 20, 8, 8);
	if (!arrives())
		return false;

	picture_fill(&picture, 0, 40, picture.width, 8, true);
	return arrives();
}

int main(int argc, char **argv)
{
	static char sim[64];

	if (argc != 3)
		errx(2, "usage: draw PANEL noise|edits");
	if (!fb_open(&rig.fb, argv[1]))
		errx(2, "there is no panel %s", argv[1]);

	snprintf(sim, sizeof(sim), "%s-bus", argv[1]);
	rig.sim = sim;
	random_seed(1);
	sim_do(&rig, "clear");

	return !(strcmp(argv[2], "noise") ? edits_arrive() : shows_noise(&rig, &picture));
}
