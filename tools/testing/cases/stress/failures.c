// SPDX-License-Identifier: GPL-2.0
/* Probe with each of its steps failing in turn. Needs fault injection; the job looks for leaks. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define PLATFORM	"/sys/bus/platform"
#define NODE		"equipped"
#define WIRING		"wire 10; supply 5000000"

static struct rig rig;

/* Whether or not the probe got through, the panel ends off and the next probe works. */
static void check_aftermath(struct __test_metadata *_metadata, bool bound)
{
	if (bound)
		ASSERT_EQ(0, rig_unbind(NODE));
	ASSERT_EQ(0, sim_stat(&rig, "pins_high") & ~SIM_LED);
	ASSERT_EQ(0, sim_stat(&rig, "pins_driven") & ~(SIM_VDD | SIM_LED));
	ASSERT_TRUE(rules_kept(&rig));
}

FIXTURE(probe) {
	int tried, refused;
};

FIXTURE_SETUP(probe)
{
	rig_prepare(&rig, NODE, WIRING);
}

FIXTURE_TEARDOWN(probe)
{
	struct picture picture;

	ASSERT_TRUE(rig_open(&rig, NODE, WIRING));
	EXPECT_TRUE(shows_noise(&rig, &picture));
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F_TIMEOUT(probe, each_allocation_fails, 100000)
{
	int bind = open(PLATFORM "/drivers/ks0108fb/bind", O_WRONLY);
	int nth = open_allocation_countdown();
	char left[16] = "0";

	ASSERT_GE(nth, 0);

	/* Until a probe ends with the countdown still running. */
	while (left[0] == '0') {
		bool bound;

		ASSERT_GT(dprintf(nth, "%d", ++self->tried), 0);
		bound = pwrite(bind, NODE, strlen(NODE), 0) > 0;
		ASSERT_GT(pread(nth, left, sizeof(left), 0), 0);
		ASSERT_EQ(1, pwrite(nth, "0", 1, 0));

		self->refused += !bound;
		check_aftermath(_metadata, bound);
	}
	EXPECT_GT(self->refused, 20);
	printf("# %d allocations failed in turn; %d ended the probe\n", self->tried - 1,
	       self->refused);
}

TEST_F_TIMEOUT(probe, each_gpio_request_fails, 100000)
{
	for (bool bound = false; !bound; self->refused += !bound) {
		char command[32];

		snprintf(command, sizeof(command), "refuse %d", ++self->tried);
		sim_do(&rig, command);
		bound = !rig_bind(NODE);
		check_aftermath(_metadata, bound);
	}
	EXPECT_EQ(15, self->refused);
	EXPECT_EQ(15, kernel_said("cannot get line"));
}

TEST_F_TIMEOUT(probe, each_supplier_is_missing, 100000)
{
	static const char * const suppliers[][3] = {
		{ "gpio-backlight", "sim0-led", "cannot get backlight" },
		{ "reg-fixed-voltage", "sim0-vdd", "cannot get vdd-supply" },
		{ "lcd-sim", "sim1", "cannot get line 0 of data-gpios" },
	};
	char list[4096];

	for (size_t i = 0; i < ARRAY_COUNT(suppliers); i++) {
		const char *driver = suppliers[i][0], *device = suppliers[i][1];
		const char *node = i < 2 ? NODE : "second";
		struct fb fb;

		ASSERT_EQ(0, write_file(device, PLATFORM "/drivers/%s/unbind", driver));
		ASSERT_EQ(0, write_file(node, PLATFORM "/drivers_probe"));
		EXPECT_FALSE(fb_open(&fb, node));
		read_file(list, sizeof(list), "/sys/kernel/debug/devices_deferred");
		EXPECT_NE(NULL, strstr(list, suppliers[i][2]))
			TH_LOG("%s", list);

		/* The panel follows its supplier by itself. */
		ASSERT_EQ(0, write_file("1", PLATFORM "/drivers_autoprobe"));
		ASSERT_EQ(0, write_file(device, PLATFORM "/drivers/%s/bind", driver));
		for (int tries = 0; tries < 600 && !fb_open(&fb, node); tries++)
			sleep_ms(100);
		fb_close(&fb);
		ASSERT_EQ(0, write_file("0", PLATFORM "/drivers_autoprobe"));
		EXPECT_EQ(0, rig_unbind(node));
	}
}

TEST_HARNESS_MAIN
