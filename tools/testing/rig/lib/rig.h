/* SPDX-License-Identifier: GPL-2.0 */
/* The panels of vm/rig.dts and the simulators behind them. */
#ifndef RIG_H
#define RIG_H

#include "fb.h"

/* The harness's 30 s are too few for a guest that runs in real time on a busy host. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

/* Bits of the simulator's pins_high. */
#define SIM_RW		(1 << 10)
#define SIM_RST		(1 << 15)
#define SIM_VDD		(1 << 16)
#define SIM_LED		(1 << 17)

/* The model's side of the decoded modules: (CSA,CSB) = (0,0), (1,0), (0,1). */
#define SIM_DECODED	"table 1 2 4 0"

#define POKE		"/sys/module/fb_poke/parameters/call"

struct rig {
	const char *sim;
	struct fb fb;
};

/* A number from the environment. */
int rig_setting(const char *name, int otherwise);

/* These two return 0 or a negative errno. */
int rig_bind(const char *node);
int rig_unbind(const char *node);

/* Unbind what uses @node's simulator, and give that the commands @wiring (or "") anew. */
void rig_prepare(struct rig *rig, const char *node, const char *wiring);
/* The same, then bind @node and open its frame buffer. */
bool rig_open(struct rig *rig, const char *node, const char *wiring);
/* Close and unbind. False if a rule was broken. */
bool rig_close(struct rig *rig);

/* A refused command ends the program. */
void sim_do(const struct rig *rig, const char *commands);
long long sim_stat(const struct rig *rig, const char *name);
void sim_glass(const struct rig *rig, struct picture *glass);
bool rules_kept(const struct rig *rig);
/* The glass shows @wanted, pixel for pixel, and no rule has been broken. */
bool glass_is(const struct rig *rig, const struct picture *wanted);
/* The same, given time: for what has to happen with no fsync. */
bool glass_becomes(const struct rig *rig, const struct picture *wanted);
bool glass_is_dark(const struct rig *rig);
/* Fill @picture with noise, draw it and check the glass. */
bool shows_noise(const struct rig *rig, struct picture *picture);

/* Have fb-poke.ko make a call on the frame buffer. Returns 0 or a negative errno. */
int poke(const struct fb *fb, const char *word, const char *arguments);

/* How many kernel messages since the last rig_prepare() contain @text. */
int kernel_said(const char *text);
/* Let any allocation be made to fail, quietly. Returns this thread's fail-nth file, or -1. */
int open_allocation_countdown(void);
/* Suspend the devices, and resume them. */
bool suspend_and_resume(void);

#endif
