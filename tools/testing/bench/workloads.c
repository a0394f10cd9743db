// SPDX-License-Identifier: GPL-2.0
/* What the benchmark draws. Noise stands for content, as the worst case. */

#include <linux/kd.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

static bool unchanged(const struct fb *fb, struct picture *picture, int step)
{
	if (step < 0)
		picture_random(picture);

	return fb_draw(fb, picture);
}

static bool pixel(const struct fb *fb, struct picture *picture, int step)
{
	picture->pixels[random_below(picture->width * picture->height)] ^= 1;

	return unchanged(fb, picture, step);
}

static bool cell(const struct fb *fb, struct picture *picture, int step)
{
	int x = random_below(picture->width / 8), y = random_below(8);

	picture_noise(picture, 8 * x, 8 * y, 8, 8);

	return unchanged(fb, picture, step);
}

static bool scroll_line(const struct fb *fb, struct picture *picture, int step)
{
	picture_scroll(picture, 8);

	return unchanged(fb, picture, step);
}

static bool scroll_row(const struct fb *fb, struct picture *picture, int step)
{
	picture_scroll(picture, 1);

	return unchanged(fb, picture, step);
}

static bool scroll_straddling(const struct fb *fb, struct picture *picture, int step)
{
	if (step < 0 && !unchanged(fb, picture, step))
		return false;
	picture_scroll(picture, step < 0 ? 4 : 8);

	return fb_draw(fb, picture);
}

static bool clear(const struct fb *fb, struct picture *picture, int step)
{
	fb_picture(fb, picture);

	return unchanged(fb, picture, step);
}

static bool noise(const struct fb *fb, struct picture *picture, int step)
{
	(void)step;

	return unchanged(fb, picture, -1);
}

/* Off a page boundary the search for a start line gives up latest. */
static bool noise_scrolled(const struct fb *fb, struct picture *picture, int step)
{
	return step < 0 ? scroll_straddling(fb, picture, step) : noise(fb, picture, step);
}

/* A shell prints @command's lines, 100 ms apart, in the kernel's 8x8 font, with a cursor. */
static bool shell(const struct fb *fb, struct picture *picture, int step, const char *command)
{
	struct console_font_op font = {
		.op = KD_FONT_OP_SET_DEFAULT, .data = (unsigned char *)"VGA8x8",
	};
	static FILE *sh;
	static int line;

	if (step < 0) {
		int tty = console_open(fb);

		if (tty < 0 || ioctl(tty, KDFONTOP, &font) || dprintf(tty, "\033[?25h") < 0 ||
		    write_file("1", CURSOR_BLINK))
			return false;
		close(tty);
		if (sh)
			pclose(sh);
		sh = popen("sh >/dev/tty1", "w");
		if (!sh)
			return false;
		fprintf(sh, "%s | cut -c1-%u >/tmp/lines\n", command, fb->var.xres / 8);
		fprintf(sh, "head -n10 /tmp/lines\n");
		line = 10;
	} else {
		fprintf(sh, "sed -n %dp /tmp/lines\n", ++line);
	}
	fflush(sh);
	sleep_ms(step < 0 ? 1000 : 100);

	return !fsync(fb->fd) && fb_read(fb, picture);
}

static bool shell_listing(const struct fb *fb, struct picture *picture, int step)
{
	return shell(fb, picture, step, "cat /proc/meminfo /proc/cpuinfo");
}

static bool shell_full_lines(const struct fb *fb, struct picture *picture, int step)
{
	return shell(fb, picture, step, "for n in $(seq 80); do echo $n | md5sum; done");
}

static void digit(struct picture *picture, int x, int value)
{
	static const uint8_t segments[] = { 63, 6, 91, 79, 102, 109, 125, 7, 127, 111 };
	static const uint8_t bars[7][4] = {
		{ 0, 0, 16, 3 }, { 13, 0, 3, 17 }, { 13, 15, 3, 17 }, { 0, 29, 16, 3 },
		{ 0, 15, 3, 17 }, { 0, 0, 3, 17 }, { 0, 15, 16, 3 },
	};

	for (int i = 0; i < 7; i++)
		if (segments[value] >> i & 1)
			picture_fill(picture, x + bars[i][0], 16 + bars[i][1], bars[i][2],
				     bars[i][3], true);
}

static bool clock_face(const struct fb *fb, struct picture *picture, int step)
{
	char text[16];

	snprintf(text, sizeof(text), "12%02d%02d", 34 + (step + 51) / 60, (step + 51) % 60);
	fb_picture(fb, picture);
	for (int i = 0; i < 6; i++)
		digit(picture, picture->width / 2 - 62 + 20 * i + i / 2 * 4, text[i] - '0');

	return fb_draw(fb, picture);
}

static bool graph(const struct fb *fb, struct picture *picture, int step)
{
	static int level;

	if (step < 0)
		level = 32;
	for (int i = step < 0 ? picture->width : 1; i > 0; i--) {
		level = abs(level + (int)random_below(7) - 3) % 64;
		picture_shift(picture, 1, 0);
		PIXEL(picture, picture->width - 1, level) = 1;
	}

	return fb_draw(fb, picture);
}

static bool marquee(const struct fb *fb, struct picture *picture, int step)
{
	int fresh = step < 0 ? picture->width : 1;

	picture_shift(picture, 1, 0);
	picture_noise(picture, picture->width - fresh, 24, fresh, 16);

	return fb_draw(fb, picture);
}

static bool sprite(const struct fb *fb, struct picture *picture, int step)
{
	random_seed(7);
	picture_random(picture);
	picture_noise(picture, 40 + 2 * step, 10 + step, 16, 16);

	return fb_draw(fb, picture);
}

/* A grey ramp that drifts sideways, with a bright ball across it. */
static bool video(const struct fb *fb, struct picture *picture, int step)
{
	static uint16_t frame[PICTURE_MAX_PIXELS];
	ssize_t size = fb_frame_size(fb);

	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			int dx = x - 30 - 3 * step, dy = y - 20 - step;
			int grey = dx * dx + dy * dy < 200 ? 63 : (x + y + 2 * step + 2) / 2 % 64;

			frame[y * picture->width + x] = grey / 2 << 11 | grey << 5 | grey / 2;
		}
	}

	return pwrite(fb->fd, frame, size, 0) == size && !fsync(fb->fd);
}

const struct workload workloads[] = {
	{ "unchanged frame", 4, 1, unchanged, 0, false, 0 },
	{ "one pixel", 16, 1, pixel, 3, false, 0 },
	{ "one 8x8 cell", 16, 1, cell, 10, false, 8 },
	{ "scroll a text line", 8, 1, scroll_line, 205, false, 2 },
	{ "scroll a pixel row", 8, 1, scroll_row, 205, false, 0 },
	{ "scroll, straddling", 8, 1, scroll_straddling, 400, false, 0 },
	{ "shell, a listing", 40, 1, shell_listing, 230, true, 0 },
	/* A line of 192 bytes, and 64 strobes for all chips to clear the row that comes free. */
	{ "shell, full lines", 40, 1, shell_full_lines, 256, true, 0 },
	{ "clear", 1, 1, clear, 530, false, 0 },
	{ "random frame", 12, 1, noise, 1560, false, 1 },
	{ "random, scrolled", 4, 1, noise_scrolled, -1, false, 0 },
	{ "clock", 20, 1, clock_face, -1, false, 0 },
	{ "scrolling graph", 10, 1, graph, -1, false, 0 },
	{ "marquee", 10, 1, marquee, -1, false, 0 },
	{ "moving sprite", 20, 1, sprite, -1, false, 0 },
	{ "video, 16 bpp", 10, 16, video, -1, false, 0 },
};

const size_t workload_count = ARRAY_COUNT(workloads);
