// SPDX-License-Identifier: GPL-2.0
/* A dimmed backlight. An overlay cannot ask which Pi it is on, so it can get the channel wrong. */
#include "board/claims.h"
#include "diagnose/diagnose.h"

#define AUDIO_PARAMETERS "/sys/module/snd_bcm2835/parameters"

/* The header's pins with PWM, the overlay's first. */
static const struct {
	unsigned int pin;
	int channel, rp1_channel;	/* on a Pi 1 to 4 and on a Pi 5, or -1 */
} outputs[] = {
	{ 18, 0, 2 }, { 19, 1, 3 }, { 12, 0, 0 }, { 13, 1, 1 }, { 14, -1, 2 }, { 15, -1, 3 },
};

static void check_channel(struct link pwm, bool rp1)
{
	uint64_t pins = node_claims(pwm.target);
	unsigned int pin = 0;
	int wanted = -1;

	for (size_t i = 0; i < ARRAY_SIZE(outputs); i++) {
		int channel = rp1 ? outputs[i].rp1_channel : outputs[i].channel;

		if (channel < 0 || !(pins & pin_set(outputs[i].pin)))
			continue;
		if ((uint32_t)channel == pwm.argument)
			return;
		if (wanted < 0) {
			wanted = channel;
			pin = outputs[i].pin;
		}
	}
	if (wanted >= 0)
		warning("the backlight has PWM channel %u, but on a Pi %s GPIO %u is channel %d.\n"
			"Give the overlay pwm_channel=%d and reboot.", pwm.argument,
			rp1 ? "5" : "1 to 4", pin, wanted, wanted);
}

void warn_of_pwm(const struct node *panel)
{
	const struct node *backlight = node_link(panel, "backlight").target;
	struct link pwm = backlight ? node_link(backlight, "pwms") : (struct link){ 0 };

	if (pwm.target && node_is_compatible(pwm.target, "raspberrypi,rp1-pwm"))
		check_channel(pwm, true);
	if (!pwm.target || !node_is_compatible(pwm.target, "brcm,bcm2835-pwm"))
		return;

	check_channel(pwm, false);
	/* The firmware drives the jack, so the tree does not show it. */
	if (tree_property(AUDIO_PARAMETERS, "enable_headphones").text[0] == 'Y')
		warning("analogue audio is on, and takes the backlight's PWM block when it plays.\n"
			"Put 'dtparam=audio=off' in config.txt in place of 'dtparam=audio=on', or "
			"use 'backlight' in place of 'backlight_pwm', and reboot.");
}
