// SPDX-License-Identifier: GPL-2.0
/* Each allocation fails in turn. Needs fault injection; the job looks for leaks. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <limits.h>

#include "kms.h"
#include "rig.h"

#define NODE	"tiny"
#define WIRING	"lines 1 0; size 64 64"
/* A bind is slow under KASAN, so a seed fails every third of its allocations. */
#define STRIDE	3

static struct rig rig;
static struct card card;
static struct buffer buffer;
static struct picture console, picture;
static int countdown;

static void fail_allocation(int nth)
{
	if (dprintf(countdown, "%d", nth) < 0)
		exit(1);
}

/* Stop the countdown, and return what was left of it: 0 if an allocation failed. */
static int stop_failing(void)
{
	char left[16] = "";

	if (pread(countdown, left, sizeof(left) - 1, 0) <= 0 || pwrite(countdown, "0", 1, 0) != 1)
		exit(1);

	return atoi(left);
}

/* Set the range of code that an allocation's stack must ("require") or must not ("reject") hold. */
static bool filter_stacks(const char *rule, unsigned long start, unsigned long end)
{
	static const char * const injectors[] = { "failslab", "fail_page_alloc" };
	char from[24], to[24];

	snprintf(from, sizeof(from), "%#lx", start);
	snprintf(to, sizeof(to), "%#lx", end);
	for (size_t i = 0; i < ARRAY_COUNT(injectors); i++)
		if (write_file(from, "/sys/kernel/debug/%s/%s-start", injectors[i], rule) ||
		    write_file(to, "/sys/kernel/debug/%s/%s-end", injectors[i], rule))
			return false;

	return true;
}

static bool filter_by_function(const char *rule, const char *function)
{
	FILE *symbols = fopen("/proc/kallsyms", "r");
	unsigned long start = 0, end = ULONG_MAX;
	char line[1024], name[sizeof(line)];

	if (!symbols)
		return false;

	while (!start && fgets(line, sizeof(line), symbols))
		if (sscanf(line, "%*s %*s %1023s", name) == 1 && !strcmp(name, function))
			start = strtoul(line, NULL, 16);

	/* A module's symbols are in no order. */
	rewind(symbols);
	while (fgets(line, sizeof(line), symbols)) {
		unsigned long address = strtoul(line, NULL, 16);

		if (address > start && address < end)
			end = address;
	}
	fclose(symbols);

	return start && filter_stacks(rule, start, end);
}

static bool draw_console(void)
{
	fb_picture(&rig.fb, &console);
	picture_noise(&console, 0, 8, 16, 8);

	return fb_draw(&rig.fb, &console) && glass_is(&rig, &console);
}

static bool prepare_client(void)
{
	if (!card_open(&card, NODE) || buffer_create(&card, &buffer, DRM_FORMAT_RGB565))
		return false;

	fb_picture(&rig.fb, &picture);
	picture_noise(&picture, 0, 0, 16, 8);
	buffer_draw(&buffer, &picture, 0, 0);
	buffer_unmap(&buffer);

	return true;
}

FIXTURE(allocations) {
	int tried, refused;
};

FIXTURE_SETUP(allocations)
{
	countdown = open_allocation_countdown();
	ASSERT_GE(countdown, 0);
	ASSERT_TRUE(filter_stacks("require", 0, ULONG_MAX) && filter_stacks("reject", 0, 0));
}

FIXTURE_TEARDOWN(allocations)
{
	printf("# %d allocations failed in turn; %d of them showed\n", self->tried, self->refused);
	rig_prepare(&rig, NODE, WIRING);
}

/*
 * The card's allocations are told by their stacks: their place among a bind's shifts from one bind
 * to the next, as slabs fill. drm_dev_alloc() is left out: in 6.12 it oopses if it cannot make a
 * device.
 */
TEST_F_TIMEOUT(allocations, of_a_new_card, 100000)
{
	int first = 1 + rig_setting("SEED", 1) % STRIDE;

	ASSERT_TRUE(filter_by_function("require", "devm_ks0108drm_create"));
	ASSERT_TRUE(filter_by_function("reject", "drm_dev_alloc"));
	for (int left = 0; !left; self->tried += !left) {
		int ret, file;

		rig_prepare(&rig, NODE, WIRING);
		fail_allocation(first + self->tried * STRIDE);
		ret = rig_bind(NODE);
		left = stop_failing();
		ASSERT_EQ(0, ret);

		file = card_file(NODE);
		close(file);
		if (kernel_said("probe with driver ks0108drm failed")) {
			EXPECT_EQ(-1, file);
			ASSERT_TRUE(fb_open(&rig.fb, NODE) && draw_console());
			fb_close(&rig.fb);
			self->refused++;
		} else if (file >= 0) {
			/* The failure was got round, so the card must work. */
			ASSERT_TRUE(fb_open(&rig.fb, NODE) && prepare_client());
			ASSERT_EQ(0, card_show(&card, &buffer));
			ASSERT_TRUE(glass_is(&rig, &picture));
			card_close(&card);
			fb_close(&rig.fb);
		}
	}
	EXPECT_GT(self->refused, 10);
}

/* A call that fails changes nothing, and one that does not has drawn. */
TEST_F_TIMEOUT(allocations, of_a_client, 100000)
{
	ASSERT_TRUE(rig_open(&rig, NODE, WIRING) && draw_console());
	for (int left = 0; !left; self->tried += !left) {
		struct drm_event_vblank event;
		bool shown, done;

		ASSERT_TRUE(prepare_client());
		fail_allocation(self->tried + 1);
		shown = !card_show(&card, &buffer);
		done = shown && !card_flip(&card, &buffer, &event) &&
		       !drmModeDirtyFB(card.fd, buffer.id, NULL, 0);
		left = stop_failing();

		self->refused += !done;
		ASSERT_TRUE(glass_is(&rig, shown ? &picture : &console));
		card_close(&card);
		ASSERT_TRUE(glass_is(&rig, &console));
	}
	EXPECT_GT(self->refused, 10);
}

/* Among them are those of the commit that turns the CRTC off. */
TEST_F_TIMEOUT(allocations, of_an_unbind_under_a_client, 100000)
{
	int unbind = open("/sys/bus/platform/drivers/ks0108fb/unbind", O_WRONLY);

	for (int left = 0; !left; self->tried += !left) {
		bool unbound;

		ASSERT_TRUE(rig_open(&rig, NODE, WIRING) && prepare_client());
		fb_close(&rig.fb);
		ASSERT_EQ(0, card_show(&card, &buffer));
		ASSERT_EQ(0, buffer_abandon(&card, &buffer));
		fail_allocation(self->tried + 1);
		unbound = pwrite(unbind, NODE, strlen(NODE), 0) > 0;
		left = stop_failing();

		self->refused += kernel_said("Disabling all crtc");
		if (unbound)
			EXPECT_EQ(0, sim_stat(&rig, "chips_on") & 1);
		card_close(&card);
	}
	EXPECT_GT(self->refused, 3);
}

TEST_HARNESS_MAIN
