// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <limits.h>
#include <linux/kd.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

#include "base/cli.h"
#include "device/vt.h"

#define DEFAULT_FONT	"6x8"
#define SWITCH_POLLS	200
#define SWITCH_POLL_US	10000

enum action { ACTION_ON, ACTION_OFF, ACTION_RESUME, ACTION_STATUS };

/* One of our fonts by its size, beside the program (as in the build folder) or installed. */
static char *find_own_font(const char *size)
{
	char self[PATH_MAX] = "";
	char *paths[3], *found = NULL;

	if (readlink("/proc/self/exe", self, sizeof(self) - 1) > 0)
		*basename(self) = '\0';
	paths[0] = xasprintf("%sfonts/ks0108-%s.psf", self, size);
	paths[1] = xasprintf("%s../share/consolefonts/ks0108-%s.psf", self, size);
	paths[2] = xasprintf(CONSOLE_FONT_DIR "/ks0108-%s.psf", size);
	for (size_t i = 0; i < ARRAY_SIZE(paths); i++) {
		if (!found && !access(paths[i], R_OK))
			found = paths[i];
		else
			free(paths[i]);
	}
	return found;
}

/* Catches the wrong file before a paused picture has to make way for setfont. */
static void check_psf(const char *path)
{
	gzFile file = gzopen(path, "rbe");
	char magic[4] = "";

	if (!file)
		die_errno("cannot read %s", path);
	gzread(file, magic, sizeof(magic));
	gzclose(file);
	if (memcmp(magic, "\x36\x04", 2) != 0 && memcmp(magic, "\x72\xb5\x4a\x86", 4) != 0)
		die(STATUS_BAD_INPUT, "%s: not a PSF font; bdf2psf can make one", path);
}

/* Returns NULL for "keep". */
static char *find_font(const char *name)
{
	char *path;

	if (!strcmp(name, "keep"))
		return NULL;
	path = find_own_font(name);
	/* An absolute path, so that setfont takes it neither as an option nor as a name. */
	if (!path)
		path = realpath(name, NULL);
	if (!path)
		die(STATUS_BAD_INPUT,
		    "%s: no such console font; give 6x8, 5x8, 5x7 or 4x6 (installed in %s), "
		    "a PSF file, or 'keep'",
		    name, CONSOLE_FONT_DIR);
	check_psf(path);
	return path;
}

static void load_font(int vt, char *path)
{
	char *tty = xasprintf("/dev/tty%d", vt);
	char *argv[] = { "setfont", "-C", tty, path, NULL };
	int status;
	pid_t pid;

	errno = posix_spawnp(&pid, argv[0], NULL, NULL, argv, environ);
	if (errno == ENOENT)
		die(STATUS_FAILED, "setfont is missing; run 'sudo apt install kbd'");
	if (errno || waitpid(pid, &status, 0) < 0)
		die_errno("cannot run setfont");
	if (status)
		die(STATUS_BAD_INPUT, "%s: setfont could not load it; it may be truncated", path);
	free(tty);
}

static int open_terminal(int vt)
{
	int fd = vt_open(vt);

	if (fd < 0)
		die_errno("cannot open /dev/tty%d%s", vt,
			  errno_is_denial(errno) ? " (use sudo)" : "");
	return fd;
}

static void resume(int fd, int vt)
{
	if (vt_is_paused(fd) && !vt_set_paused(fd, false))
		die_errno("cannot resume tty%d (use sudo)", vt);
}

/* Colours mean underline and bold at 1 bit a pixel, so old text cannot move with the terminal. */
static void reset_terminal(int fd, int vt)
{
	if (write(fd, "\033c", 2) != 2)
		warning("cannot reset tty%d (%s); type 'reset' on it", vt, strerror(errno));
}

static bool is_on_panel(const struct panel *panel, int vt)
{
	return fbcon_is_bound() && vt_framebuffer(panel, vt) == panel->index;
}

static void console_resume(const struct panel *panel)
{
	int vt = vt_foreground(), fd;

	if (!is_on_panel(panel, vt))
		die(STATUS_FAILED, "the console is not on %s; 'ks0108ctl console on' puts it there",
		    panel->path);
	fd = open_terminal(vt);
	resume(fd, vt);
	close(fd);
}

static void bring_to_front(int fd, int vt)
{
	if (ioctl(fd, VT_ACTIVATE, vt))
		die_errno("cannot switch to tty%d (use sudo)", vt);
	/* VT_WAITACTIVE would wait for ever if the terminal in front refuses to go. */
	for (int polls = 0; vt_foreground() != vt; polls++) {
		if (polls == SWITCH_POLLS)
			die(STATUS_FAILED,
			    "tty%d does not give way to tty%d; stop the program that draws on it, "
			    "or run 'ks0108ctl console resume' for its panel",
			    vt_foreground(), vt);
		usleep(SWITCH_POLL_US);
	}
}

static void console_on(const struct panel *panel, int vt, char *font)
{
	bool moves = !is_on_panel(panel, vt);
	int fd = open_terminal(vt);

	/* Only a picture of ours is paused on a panel; elsewhere it is someone's desktop. */
	if (vt_is_paused(fd) && !framebuffer_is_panel(vt_framebuffer(panel, vt)))
		die(STATUS_FAILED, "a graphical program is using tty%d; choose another with --vt",
		    vt);

	/* The kernel neither loads a font into a paused terminal nor switches away from one. */
	if (is_on_panel(panel, vt_foreground()))
		console_resume(panel);
	resume(fd, vt);
	fbcon_bind(true);
	if (!fbcon_is_bound())
		vt_map(panel, vt, panel->index);

	/* The font goes first, so that a bad one leaves the terminal where it was. */
	if (font)
		load_font(vt, font);
	vt_map(panel, vt, panel->index);
	if (moves)
		reset_terminal(fd, vt);
	bring_to_front(fd, vt);
	close(fd);
}

/* A monitor's framebuffer, else a panel that shows a terminal already, else -1. */
static int other_home(const struct panel *panel)
{
	for (int index = 0; index < FB_MAX; index++)
		if (framebuffer_exists(index) && !framebuffer_is_panel(index))
			return index;
	for (int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		int index = vt_framebuffer(panel, vt);

		if (index >= 0 && index != panel->index)
			return index;
	}
	return -1;
}

static void take_off(const struct panel *panel, int vt, int home)
{
	struct console_font_op default_font = { .op = KD_FONT_OP_SET_DEFAULT };
	int fd = vt_is_allocated(vt) ? open_terminal(vt) : -1;

	if (fd >= 0)
		resume(fd, vt);
	if (home >= 0)
		vt_map(panel, vt, home);
	if (fd < 0)
		return;
	if (home >= 0) {
		if (!framebuffer_is_panel(home) && ioctl(fd, KDFONTOP, &default_font))
			warning("tty%d keeps its small font (%s); run 'setupcon' or 'setfont'", vt,
				strerror(errno));
		reset_terminal(fd, vt);
	}
	close(fd);
}

static void console_off(const struct panel *panel)
{
	int home = other_home(panel);
	struct image blank;
	bool found = false;

	for (int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		if (is_on_panel(panel, vt)) {
			take_off(panel, vt, home);
			found = true;
		}
	}
	if (!found)
		return;
	if (home < 0)
		fbcon_bind(false);

	blank = image_new(panel->width, panel->height);
	panel_write(panel, &blank);
	image_free(&blank);
}

static void print_terminal(int vt)
{
	int fd = vt_open(vt);
	struct winsize size;

	printf("tty%d", vt);
	if (fd >= 0 && !ioctl(fd, TIOCGWINSZ, &size))
		printf(" %dx%d", size.ws_col, size.ws_row);
	if (vt != vt_foreground())
		puts(" background");
	else
		puts(fd >= 0 && vt_is_paused(fd) ? " paused" : " foreground");
	if (fd >= 0)
		close(fd);
}

static void console_status(const struct panel *panel)
{
	bool found = false;

	for (int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		if (vt_is_allocated(vt) && is_on_panel(panel, vt)) {
			print_terminal(vt);
			found = true;
		}
	}
	if (!found)
		puts("off");
}

static int run(int argc, char **argv)
{
	enum { OPT_VT = CLI_LONG_ONLY, OPT_FONT, OPT_WAIT };
	static const struct option options[] = {
		CLI_OPTIONS,
		{ "vt", required_argument, NULL, OPT_VT },
		{ "font", required_argument, NULL, OPT_FONT },
		{ "wait", required_argument, NULL, OPT_WAIT },
		{ 0 }
	};
	const char *font_name = NULL, *word;
	int opt, vt = 0, seconds = 0;
	enum action action;
	struct panel panel;
	char *font = NULL;

	while ((opt = cli_next(argc, argv, options)) != -1) {
		if (opt == OPT_VT)
			vt = cli_number("--vt", optarg, 1, MAX_NR_CONSOLES);
		else if (opt == OPT_FONT)
			font_name = optarg;
		else
			seconds = cli_number("--wait", optarg, 0, 3600);
	}
	word = cli_operand(argc, argv);
	action = word ? cli_choice("console", word, "on|off|resume|status") : ACTION_ON;
	if (action == ACTION_ON)
		font = find_font(font_name ? font_name : DEFAULT_FONT);
	else if (vt || font_name)
		cli_usage_error("--vt and --font go with 'console on'");

	panel_wait(cli_device, seconds);
	panel_open(&panel, cli_device, action == ACTION_STATUS ? O_RDONLY : O_RDWR);
	if (!vt_foreground())
		die(STATUS_FAILED, "this kernel has no virtual terminals (CONFIG_VT)");

	if (action == ACTION_ON)
		console_on(&panel, vt ? vt : vt_foreground(), font);
	else if (action == ACTION_OFF)
		console_off(&panel);
	else if (action == ACTION_RESUME)
		console_resume(&panel);
	else
		console_status(&panel);
	panel_close(&panel);
	free(font);
	return STATUS_OK;
}

const struct command cmd_console = {
	.name = "console",
	.summary = "put a virtual terminal on the panel, or take it off",
	.help = "Usage: ks0108ctl console [on|off|resume|status] [OPTION]...\n"
		"  on       put a virtual terminal on the panel and bring it to the front\n"
		"  off      move the panel's terminals to the monitor, or stop drawing them\n"
		"  resume   bring the console back after text, show, pattern or clear\n"
		"  status   print the panel's terminals, their size in cells and their state\n"
		"The default is 'on'. All but 'status' need root.\n\n"
		"      --vt N           the terminal (default: the one in front)\n"
		"      --font FONT      6x8 (the default), 5x8, 5x7, 4x6, a PSF file, or 'keep'\n"
		"      --wait SECONDS   wait this long for the panel to appear, as at boot\n"
		CLI_HELP,
	.run = run,
};
