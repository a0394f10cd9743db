// SPDX-License-Identifier: GPL-2.0
/* Draw a diagonal at 1 bpp:  cc -o draw draw.c && ./draw /dev/fb1 */

#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int fd = open(argc > 1 ? argv[1] : "/dev/fb1", O_RDWR);
	struct fb_var_screeninfo var = { .xres = 8, .yres = 8, .bits_per_pixel = 1 };
	unsigned char *frame;
	size_t line;

	/* The driver rounds the size up to the panel's. */
	if (fd < 0 || ioctl(fd, FBIOPUT_VSCREENINFO, &var)) {
		perror("frame buffer");
		return 1;
	}

	line = var.xres / 8;
	frame = mmap(NULL, line * var.yres, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (frame == MAP_FAILED) {
		perror("mmap");
		return 1;
	}

	memset(frame, 0, line * var.yres);
	for (unsigned int y = 0, x = 0; y < var.yres && x < var.xres; y++, x++)
		frame[y * line + x / 8] |= 1 << x % 8;

	return fsync(fd) != 0;
}
