// SPDX-License-Identifier: GPL-2.0
/* palette DEVICE FIRST LAST: give an 8 bpp frame buffer the greys from FIRST to LAST. */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	uint16_t greys[256];
	struct fb_cmap map = { .len = 256, .red = greys, .green = greys, .blue = greys };
	long first, last;
	int fd;

	if (argc != 4)
		errx(2, "usage: palette DEVICE FIRST LAST");
	first = strtol(argv[2], NULL, 10);
	last = strtol(argv[3], NULL, 10);
	for (int i = 0; i < 256; i++)
		greys[i] = (first + (last - first) * i / 255) * 0x101;

	fd = open(argv[1], O_RDWR);
	if (fd < 0 || ioctl(fd, FBIOPUTCMAP, &map) || fsync(fd))
		err(1, "%s", argv[1]);
	return 0;
}
