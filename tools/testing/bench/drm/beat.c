// SPDX-License-Identifier: GPL-2.0
/* How many of a flipping program's frames reach the glass, and the load of one that writes. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "kms.h"

#define NODE	"ks0108"
#define FRAMES	240
/* The one-minute average has then come within 14% of its end. */
#define LOAD_SECONDS	120

static struct fb fb;
static struct card card;
static struct buffer buffers[2];
static uint8_t *map;
static bool missed;

static void must(bool done, const char *what)
{
	if (done)
		return;
	printf("cannot %s\n", what);
	exit(1);
}

static const char *verdict(bool met)
{
	missed |= !met;

	return met ? "met" : "MISSED";
}

/* The frames differ in one byte of the chips, so the bytes that are written count them. */
static void flip_fbdev(int page, int work_us)
{
	map[page * fb_frame_size(&fb)] = page;
	if (work_us)
		usleep(work_us);
	must(!fb_pan(&fb, page * 64) && !ioctl(fb.fd, FBIO_WAITFORVSYNC, NULL), "pan");
}

static void flip_drm(int page, int work_us)
{
	struct drm_event_vblank event;

	if (work_us)
		usleep(work_us);
	must(!card_flip(&card, &buffers[page], &event), "flip");
}

static void count_frames(const char *front, void (*flip)(int page, int work_us))
{
	static const int work_ms[][2] = {
		{ 0, 0 }, { 1, 3 }, { 8, 8 }, { 17, 17 }, { 30, 30 }, { 0, 30 },
	};

	for (size_t w = 0; w < ARRAY_COUNT(work_ms); w++) {
		int least = work_ms[w][0], most = work_ms[w][1];
		long long shown, began, periods;

		flip(0, 0);
		flip(0, 0);
		shown = -fb_stat(&fb, "bytes_written");
		began = now_ns();
		for (int i = 1; i <= FRAMES; i++)
			flip(i % 2, 1000 * least + random_below(1000 * (most - least) + 1));
		periods = ((now_ns() - began) * 30 + 500000000) / 1000000000;
		must(!fsync(fb.fd), "wait for the glass");
		shown += fb_stat(&fb, "bytes_written");
		printf("| %s | %d to %d | %lld of %d | %lld | %s |\n", front, least, most, shown,
		       FRAMES, periods, verdict(shown == FRAMES && periods == FRAMES));
	}
}

/* Slow frames that change nothing, in turn with quick ones that change all. */
static void uneven_frames(void)
{
	struct picture picture;
	long long began;
	double rate;

	buffer_noise(&buffers[0], &picture);
	buffer_noise(&buffers[1], &picture);
	flip_drm(0, 0);
	began = now_ns();
	for (int i = 1; i <= FRAMES; i++)
		flip_drm(i / 2 % 2, i % 2 ? 27000 : 1000);
	rate = FRAMES * 1e9 / (now_ns() - began);
	printf("DRM, 27 ms for the same frame and 1 ms for a new one: %.2f frames/s, of 30: %s\n",
	       rate, verdict(rate > 29.9));
}

static void write_load(void)
{
	char text[64];

	/* What the rows above added to the average dies away. */
	sleep(600);
	for (int i = 0; i < 50 * LOAD_SECONDS; i++) {
		must(pwrite(fb.fd, &i, 1, 0) == 1, "write");
		sleep_ms(20);
	}
	must(read_file(text, sizeof(text), "/proc/loadavg") > 0, "read the load");
	printf("Load average, writing a byte 50 times a second: %.2f, under 0.2: %s\n",
	       strtod(text, NULL), verdict(strtod(text, NULL) < 0.2));
}

int main(void)
{
	struct picture picture;

	must(fb_open(&fb, NODE) && card_open(&card, NODE), "open the panel");
	must(fb_set_depth(&fb, 1) && fb_set_lines(&fb, 128), "get two pages");
	map = fb_map(&fb);
	fb_picture(&fb, &picture);
	for (int i = 0; i < 2; i++) {
		must(!buffer_create(&card, &buffers[i], DRM_FORMAT_XRGB8888), "create a buffer");
		PIXEL(&picture, 0, 0) = i;
		buffer_draw(&buffers[i], &picture, 0, 0);
	}

	printf("\n| Flipping | Drawing, ms | Frames shown | Periods | |\n");
	printf("| --- | ---: | ---: | ---: | --- |\n");
	count_frames("fbdev", flip_fbdev);
	must(!card_show(&card, &buffers[0]), "set the mode");
	count_frames("DRM", flip_drm);
	uneven_frames();
	must(!card_show(&card, NULL), "go back to the frame buffer");
	write_load();

	return missed;
}
