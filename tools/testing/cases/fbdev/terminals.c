// SPDX-License-Identifier: GPL-2.0
/* The driver corrects the attributes of monochrome terminals on the panel, and of no others. */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/ioctl.h>

#include "rig.h"

#define BRIGHT_GROUND	"\033[47m"
#define BOLD		"\033[1m"

static struct rig rig;
static struct picture picture;

static bool follows(void)
{
	return !fsync(rig.fb.fd) && glass_is(&rig, &picture);
}

/* The attribute that terminal 2 stores for a character after @codes. */
static int stored_attribute(int tty, const char *codes)
{
	uint8_t screen[7];

	dprintf(tty, "\033c%sx", codes);

	return read_file(screen, sizeof(screen), "/dev/vcsa2") == 6 ? screen[5] : -1;
}

/* Move terminal 2 to the display of that name. */
static bool move_to(const char *display)
{
	struct fb_con2fbmap map = { .console = 2 };
	char name[32];

	for (; map.framebuffer < FB_MAX; map.framebuffer++) {
		read_file(name, sizeof(name), "/sys/class/graphics/fb%u/name", map.framebuffer);
		if (!strncmp(name, display, strlen(display)))
			return !ioctl(rig.fb.fd, FBIOPUT_CON2FBMAP, &map);
	}

	return false;
}

FIXTURE(mono) {
	int tty;
};

FIXTURE_SETUP(mono)
{
	ASSERT_TRUE(rig_open(&rig, "fast3", ""));
	self->tty = console_open(&rig.fb);
	ASSERT_TRUE(console_set_font(self->tty, 6, 8));
	fb_picture(&rig.fb, &picture);
}

FIXTURE_TEARDOWN(mono)
{
	EXPECT_TRUE(rig_close(&rig));
}

TEST_F(mono, a_bright_ground_is_lit_and_narrow_bold_is_plain)
{
	dprintf(self->tty, BOLD "ab\033[m" BRIGHT_GROUND "cd\033[K\033[m");
	picture_fill(&picture, 24, 0, 168, 8, true);
	console_expect(&picture, 0, 0, "ab", false);
	console_expect(&picture, 2, 0, "cd", true);
	EXPECT_TRUE(follows());
}

TEST_F(mono, also_on_a_terminal_that_stty_has_shrunk)
{
	ASSERT_EQ(0, ioctl(self->tty, TIOCSWINSZ, &(struct winsize){ .ws_row = 4, .ws_col = 20 }));
	dprintf(self->tty, BRIGHT_GROUND "cd\033[m");
	console_expect(&picture, 0, 0, "cd", true);
	EXPECT_TRUE(follows());
}

TEST_F(mono, a_terminal_behind_is_corrected_only_while_it_is_on_the_panel)
{
	int tty = open("/dev/tty2", O_RDWR | O_NOCTTY);

	ASSERT_TRUE(move_to("ks0108fb"));
	EXPECT_EQ(stored_attribute(tty, "\033[7m"), stored_attribute(tty, BRIGHT_GROUND));

	ASSERT_TRUE(move_to("mono"));
	EXPECT_EQ(stored_attribute(tty, ""), stored_attribute(tty, BRIGHT_GROUND));
	EXPECT_NE(stored_attribute(tty, ""), stored_attribute(tty, "\033[7m"));
}

TEST_HARNESS_MAIN
