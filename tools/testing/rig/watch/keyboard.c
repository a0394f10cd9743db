// SPDX-License-Identifier: GPL-2.0
/* In the guest, which has no keyboard: type standard input into the first console. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	long pause_ms = argc > 1 ? strtol(argv[1], NULL, 10) : 0;
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	char key;

	while (read(STDIN_FILENO, &key, 1) == 1) {
		if (ioctl(tty, TIOCSTI, &key)) {
			perror("keyboard: /dev/tty1");
			return 1;
		}
		usleep(pause_ms * 1000);
	}

	return 0;
}
