// SPDX-License-Identifier: GPL-2.0
/*
 * client fb|card NODE: keeps a panel's frame buffer or card open, for a transcript.
 * Each line of input is a word and up to four numbers. The answer ends in "=ERRNO".
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "kms.h"

static struct fb fb;
static uint8_t *memory;
static struct card card;
static struct buffer buffer;
static long number[4];

static int call(unsigned long request, void *argument)
{
	return ioctl(fb.fd, request, argument) ? -errno : 0;
}

static int mode(void)
{
	int ret = call(FBIOGET_VSCREENINFO, &fb.var);

	printf("lines %u\nfirst %u\nmm %ux%u\n", fb.var.yres_virtual, fb.var.yoffset,
	       fb.var.width, fb.var.height);
	return ret;
}

/* DEPTH LINES */
static int set(void)
{
	fb.var.bits_per_pixel = number[0];
	fb.var.yres_virtual = number[1];
	return call(FBIOPUT_VSCREENINFO, &fb.var);
}

static int pseudocolour(void)
{
	fb.var.grayscale = 0;
	return call(FBIOPUT_VSCREENINFO, &fb.var);
}

/* LINE */
static int pan(void)
{
	return fb_pan(&fb, number[0]);
}

/* COUNT: prints the rate, in Hz. */
static int vsync(void)
{
	uint32_t head = 0;
	int ret = call(FBIO_WAITFORVSYNC, &head);
	long long began = now_ns();

	for (int i = 0; i < number[0] && !ret; i++)
		ret = call(FBIO_WAITFORVSYNC, &head);
	printf("%.0f Hz\n", 1e9 * (double)number[0] / (double)(now_ns() - began));
	return ret;
}

static int entry_call(unsigned long request)
{
	uint16_t red = number[1], green = number[2], blue = number[3];
	struct fb_cmap entry = { number[0], 1, &red, &green, &blue, NULL };
	int ret = call(request, &entry);

	if (request == FBIOGETCMAP)
		printf("%04x %04x %04x\n", red, green, blue);
	return ret;
}

/* INDEX RED GREEN BLUE */
static int put_entry(void)
{
	return entry_call(FBIOPUTCMAP);
}

/* INDEX */
static int get_entry(void)
{
	return entry_call(FBIOGETCMAP);
}

/* OFFSET COUNT BYTE: through the mapping, of the card's newest buffer or the frame buffer. */
static int store(void)
{
	memset(memory + number[0], (int)number[2], number[1]);
	return 0;
}

static int describe(void)
{
	drmVersion *version = drmGetVersion(card.fd);
	drmModeConnector *connector = drmModeGetConnector(card.fd, card.connector);
	drmModePlane *plane = drmModeGetPlane(card.fd, card.plane);
	uint64_t dumb = 0, prime = 0;
	drmDevice *device;

	if (!version || !connector || !plane || drmGetDevice2(card.fd, 0, &device))
		return -ENODEV;
	drmGetCap(card.fd, DRM_CAP_DUMB_BUFFER, &dumb);
	drmGetCap(card.fd, DRM_CAP_PRIME, &prime);

	printf("driver %s %d\n", version->name, version->version_major);
	if (device->bustype == DRM_BUS_PLATFORM)
		printf("platform device %s\n", device->businfo.platform->fullname);
	printf("connector type %u, connected %d\n", connector->connector_type,
	       connector->connection == DRM_MODE_CONNECTED);
	printf("mode %s at %u Hz\n", card.mode.name, card.mode.vrefresh);
	printf("mm %ux%u\n", connector->mmWidth, connector->mmHeight);
	printf("dumb %d, import %d\n", !!dumb, !!(prime & DRM_PRIME_CAP_IMPORT));
	for (uint32_t i = 0; i < plane->count_formats; i++)
		printf("format %.4s\n", (const char *)&plane->formats[i]);
	return 0;
}

/* DEPTH: 16, 24, or 32 with alpha. */
static int create(void)
{
	int ret = buffer_create(&card, &buffer, number[0] == 16 ? DRM_FORMAT_RGB565 :
				number[0] == 24 ? DRM_FORMAT_XRGB8888 : DRM_FORMAT_ARGB8888);

	memory = buffer.map;
	return ret;
}

static int show(void)
{
	return card_show(&card, &buffer);
}

static int off(void)
{
	return card_show(&card, NULL);
}

/* COUNT: prints the rate, in Hz, of those after the first. */
static int flip(void)
{
	struct drm_event_vblank first, last;
	int ret = card_flip(&card, &buffer, &first);

	for (int i = 0; i < number[0] && !ret; i++) {
		ret = card_flip(&card, &buffer, &last);
		if (!ret && i == number[0] - 1)
			printf("%.0f Hz\n", 1e9 * (double)number[0] /
			       (double)(event_ns(&last) - event_ns(&first)));
	}
	return ret;
}

static int dirty(void)
{
	return drmModeDirtyFB(card.fd, buffer.id, NULL, 0);
}

/* 0|1 */
static int active(void)
{
	return card_set(&card, card.crtc, "ACTIVE", number[0]);
}

static int obey(char *line)
{
#define WORD(name)	{ #name, name }
	static const struct {
		const char *name;
		int (*act)(void);
	} words[] = {
		WORD(mode), WORD(set), WORD(pseudocolour), WORD(pan), WORD(vsync), WORD(put_entry),
		WORD(get_entry), WORD(store), WORD(describe), WORD(create), WORD(show), WORD(off),
		WORD(flip), WORD(dirty), WORD(active),
	};
	const char *word = strsep(&line, " \n");

	for (size_t i = 0; i < ARRAY_COUNT(number); i++)
		number[i] = line ? strtol(line, &line, 0) : 0;
	for (size_t i = 0; i < ARRAY_COUNT(words); i++)
		if (!strcmp(word, words[i].name))
			return words[i].act();
	errx(2, "no word '%s'", word);
}

int main(int argc, char **argv)
{
	char line[128];

	if (argc != 3)
		errx(2, "usage: client fb|card NODE");
	if (strcmp(argv[1], "fb") ? !card_open(&card, argv[2]) : !fb_open(&fb, argv[2]))
		errx(1, "%s has no %s", argv[2], argv[1]);
	if (!strcmp(argv[1], "fb"))
		memory = fb_map(&fb);

	setlinebuf(stdout);
	puts("=0");
	while (fgets(line, sizeof(line), stdin))
		printf("=%d\n", -obey(line));
	return 0;
}
