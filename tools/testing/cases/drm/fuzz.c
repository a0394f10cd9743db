// SPDX-License-Identifier: GPL-2.0
/*
 * Two processes make seeded ioctls on one file, most of them nearly right so that they get
 * as far as the driver. In every other round the panel is unbound under them.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/mman.h>

#include "kms.h"
#include "rig.h"

#define NODE	"brisk"
#define STEPS	100

static struct rig rig;
static struct card card;
static struct buffer buffers[4];

static struct {
	uint32_t object, id;
	uint64_t usual;
} properties[16];
static unsigned int property_count;

/* Mostly @usual; else near it, or at an edge. */
static uint64_t mutate(uint64_t usual)
{
	static const uint64_t edges[] = {
		0, 1, 64, 192, 4096, 0x8000, 0xffff, 0x10000, INT32_MAX, 0x80000000, UINT32_MAX,
		UINT64_MAX,
	};

	switch (random_below(16)) {
	case 0:
		return edges[random_below(ARRAY_COUNT(edges))];
	case 1:
		return usual + random_below(5) - 2;
	case 2:
		return usual ^ 1ULL << random_below(32);
	default:
		return usual;
	}
}

static struct buffer *any_buffer(void)
{
	return &buffers[random_below(ARRAY_COUNT(buffers))];
}

static int set_crtc(void)
{
	drmModeModeInfo mode = card.mode;

	if (!random_below(8))
		return card_show(&card, NULL);
	mode.hdisplay = mutate(mode.hdisplay);
	mode.flags = mutate(mode.flags);

	return drmModeSetCrtc(card.fd, card.crtc, any_buffer()->id, mutate(0), mutate(0),
			      &card.connector, 1, &mode);
}

static int commit(void)
{
	static const uint32_t flags[] = {
		0, DRM_MODE_ATOMIC_NONBLOCK, DRM_MODE_ATOMIC_TEST_ONLY,
		DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT,
	};
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	int ret;

	drmModeAtomicAddProperty(request, card.plane, properties[0].id, any_buffer()->id);
	for (int count = 1 + random_below(6); count--;) {
		unsigned int i = random_below(property_count);

		drmModeAtomicAddProperty(request, properties[i].object, properties[i].id,
					 mutate(properties[i].usual));
	}
	ret = drmModeAtomicCommit(card.fd, request, mutate(DRM_MODE_ATOMIC_ALLOW_MODESET |
					flags[random_below(ARRAY_COUNT(flags))]), NULL);
	drmModeAtomicFree(request);

	return ret;
}

static int flip(void)
{
	return drmModePageFlip(card.fd, mutate(card.crtc), any_buffer()->id,
			       mutate(DRM_MODE_PAGE_FLIP_EVENT), NULL);
}

static int dirty(void)
{
	drmModeClip clip = { mutate(0), mutate(0), mutate(192), mutate(64) };

	return drmModeDirtyFB(card.fd, any_buffer()->id, &clip, 1);
}

static int dpms(void)
{
	return drmModeConnectorSetProperty(card.fd, card.connector,
					   card_property(&card, card.connector, "DPMS"),
					   mutate(DRM_MODE_DPMS_ON));
}

/* Another view of a buffer's memory takes the place of its frame buffer. */
static int replace_fb(void)
{
	struct buffer *buffer = any_buffer(), view = *buffer;
	int ret;

	view.width = mutate(view.width);
	view.height = mutate(view.height);
	view.pitch = mutate(view.pitch);
	view.offset = mutate(0);
	view.format = mutate(view.format);
	ret = buffer_add(&card, &view);
	if (ret)
		return ret;

	if (random_below(2))
		drmModeRmFB(card.fd, buffer->id);
	else
		buffer_abandon(&card, buffer);
	buffer->id = view.id;

	return 0;
}

static int queue_vblank(void)
{
	return drmCrtcQueueSequence(card.fd, card.crtc, mutate(DRM_CRTC_SEQUENCE_RELATIVE),
				    mutate(1), NULL, 0);
}

static int read_events(void)
{
	char events[1024];

	return read(card.fd, events, sizeof(events)) < 0;
}

static int look_in(void)
{
	return close(card_file(NODE));
}

static int (*const steps[])(void) = {
	set_crtc, set_crtc, commit, commit, commit, flip, dirty, dpms, replace_fb, queue_vblank,
	read_events, look_in,
};

static void add_property(uint32_t object, const char *name, uint64_t usual)
{
	properties[property_count].object = object;
	properties[property_count].id = card_property(&card, object, name);
	properties[property_count++].usual = usual;
}

static bool prepare(void)
{
	uint32_t mode;

	if (!rig_open(&rig, NODE, "") || !card_open(&card, NODE) ||
	    fcntl(card.fd, F_SETFL, O_NONBLOCK) ||
	    drmModeCreatePropertyBlob(card.fd, &card.mode, sizeof(card.mode), &mode))
		return false;

	for (size_t i = 0; i < ARRAY_COUNT(buffers); i++) {
		buffers[i] = (struct buffer){
			.format = i % 2 ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888,
			.width = 192 + 64 * (i / 2), .height = 64 + i / 2,
		};
		if (buffer_allocate(card.fd, &buffers[i]) || buffer_add(&card, &buffers[i]))
			return false;
		memset(buffers[i].map, 0xff, 16 * (i + 1));
		buffer_unmap(&buffers[i]);
	}

	property_count = 0;
	add_property(card.plane, "FB_ID", buffers[0].id);
	add_property(card.plane, "CRTC_ID", card.crtc);
	add_property(card.plane, "SRC_X", 0);
	add_property(card.plane, "SRC_Y", 0);
	add_property(card.plane, "SRC_W", 192 << 16);
	add_property(card.plane, "SRC_H", 64 << 16);
	add_property(card.plane, "CRTC_X", 0);
	add_property(card.plane, "CRTC_Y", 0);
	add_property(card.plane, "CRTC_W", 192);
	add_property(card.plane, "CRTC_H", 64);
	add_property(card.plane, "IN_FENCE_FD", UINT64_MAX);
	add_property(card.crtc, "ACTIVE", 1);
	add_property(card.crtc, "ACTIVE", 0);
	add_property(card.crtc, "MODE_ID", mode);
	add_property(card.connector, "CRTC_ID", card.crtc);

	return true;
}

FIXTURE(fuzz) {
};

FIXTURE_SETUP(fuzz)
{
}

FIXTURE_TEARDOWN(fuzz)
{
}

TEST_F_TIMEOUT(fuzz, ioctls, 100000)
{
	/* For each child, the calls that were taken and those that were refused. */
	int (*counts)[2] = mmap(NULL, 2 * sizeof(*counts), PROT_READ | PROT_WRITE,
				MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	int rounds = rig_setting("ROUNDS", 2), seed = rig_setting("SEED", 1), status;
	struct picture console;

	for (int round = 0; round < rounds; round++) {
		int until = counts[0][0] + counts[0][1] + random_below(STEPS);

		ASSERT_TRUE(prepare());
		fb_picture(&rig.fb, &console);
		picture_noise(&console, 0, 8, 32, 8);
		ASSERT_TRUE(fb_draw(&rig.fb, &console));

		for (int child = 0; child < 2; child++) {
			if (fork())
				continue;
			random_seed(seed * 100003 + round * 2 + child);
			for (int step = 0; step < STEPS; step++)
				counts[child][!!steps[random_below(ARRAY_COUNT(steps))]()]++;
			_exit(0);
		}
		while (round % 2 && counts[0][0] + counts[0][1] < until)
			sleep_ms(5);
		if (round % 2)
			ASSERT_TRUE(rig_close(&rig));

		while (wait(&status) > 0)
			EXPECT_EQ(0, status);
		card_close(&card);
		if (round % 2 == 0)
			ASSERT_TRUE(glass_is(&rig, &console) && rig_close(&rig));
	}

	printf("# %d calls were taken and %d refused\n", counts[0][0] + counts[1][0],
	       counts[0][1] + counts[1][1]);
	EXPECT_GT(counts[0][0], rounds * STEPS / 10);
	EXPECT_GT(counts[0][1], rounds * STEPS / 10);
}

TEST_HARNESS_MAIN
