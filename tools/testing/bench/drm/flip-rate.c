// SPDX-License-Identifier: GPL-2.0
/* Two frames in turn, as fast as they are taken: through DRM, and through fbdev to compare. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "kms.h"

#define NODE	"ks0108"
#define FRAMES	150

static struct fb fb;
static struct card card;
static struct buffer buffers[2];

static void must(bool done, const char *what)
{
	if (done)
		return;
	printf("cannot %s\n", what);
	exit(1);
}

/* Of every task: this one, the commit's worker and the panel's. */
static long long cpu_ns(void)
{
	long long total = 0;
	char line[128];
	glob_t tasks;

	must(!glob("/proc/[0-9]*/schedstat", 0, NULL, &tasks), "read the CPU time");
	for (size_t i = 0; i < tasks.gl_pathc; i++)
		if (read_file(line, sizeof(line), "%s", tasks.gl_pathv[i]) > 0)
			total += strtoll(line, NULL, 10);
	globfree(&tasks);

	return total;
}

static void flip(const struct buffer *buffer)
{
	struct drm_event_vblank event;

	must(!card_flip(&card, buffer, &event), "flip");
}

static void write_frame(const struct buffer *buffer)
{
	must(pwrite(fb.fd, buffer->map, fb_frame_size(&fb), 0) > 0 && !fsync(fb.fd), "write");
}

static void measure(void (*show)(const struct buffer *buffer))
{
	long long strobes, began, took, cpu, meter;

	show(&buffers[1]);
	strobes = fb_stat(&fb, "strobes");
	/* Reading the meter costs time too. */
	meter = cpu_ns();
	cpu = cpu_ns();
	meter = cpu - meter;

	show(&buffers[1]);
	began = now_ns();
	for (int i = 0; i < FRAMES; i++)
		show(&buffers[i % 2]);
	took = now_ns() - began;
	cpu = cpu_ns() - cpu - meter;

	printf(" %.2f | %lld | %lld |", FRAMES * 1e9 / took,
	       (fb_stat(&fb, "strobes") - strobes) / FRAMES, cpu / FRAMES / 1000);
}

static void compare(const char *work, uint32_t format, int width, int height)
{
	int depth = format == DRM_FORMAT_RGB565 ? 16 : 32;
	struct picture picture;

	fb_picture(&fb, &picture);
	random_seed(1);
	for (int i = 0; i < 2; i++) {
		buffer_unmap(&buffers[i]);
		must(!buffer_create(&card, &buffers[i], format), "create a buffer");
		picture_noise(&picture, 0, 0, width, height);
		buffer_draw(&buffers[i], &picture, 0, 0);
	}

	printf("| %s, %d bpp |", work, depth);
	must(!card_show(&card, &buffers[0]), "set the mode");
	measure(flip);
	must(!card_show(&card, NULL) && fb_set_depth(&fb, depth), "go back to the frame buffer");
	measure(write_frame);
	printf("\n");
}

int main(void)
{
	must(fb_open(&fb, NODE) && card_open(&card, NODE), "open the panel");

	printf("| Work | DRM, frames/s | Strobes | CPU, us | fbdev, frames/s | Strobes | CPU, us |\n");
	printf("| --- | ---: | ---: | ---: | ---: | ---: | ---: |\n");
	compare("Unchanged frame", DRM_FORMAT_XRGB8888, 0, 0);
	compare("Unchanged frame", DRM_FORMAT_RGB565, 0, 0);
	compare("16x16 pixels", DRM_FORMAT_XRGB8888, 16, 16);
	compare("Random frame", DRM_FORMAT_XRGB8888, 192, 64);

	return 0;
}
