// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/cli.h"
#include "console/console.h"
#include "console/font.h"
#include "device/vt.h"

#define DEFAULT_FONT	"6x8"
#define ACTIONS		"on|off|resume|status|auto|after-splash"

enum action { ACTION_ON, ACTION_OFF, ACTION_RESUME, ACTION_STATUS, ACTION_AUTO, ACTION_SPLASH };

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
		if (vt_is_allocated(vt) && vt_is_on(panel, vt)) {
			print_terminal(vt);
			found = true;
		}
	}
	if (!found)
		puts("off");
}

static void act_on_panel(enum action action, int vt, char *font, bool keep_desktop)
{
	struct panel panel;

	panel_open(&panel, cli_device, action == ACTION_STATUS ? O_RDONLY : O_RDWR);
	if (!vt_foreground())
		die(STATUS_FAILED, "this kernel has no virtual terminals (CONFIG_VT)");

	if (action == ACTION_ON)
		console_on(&panel, vt ? vt : vt_foreground(), font, keep_desktop);
	else if (action == ACTION_OFF)
		console_off(&panel);
	else if (action == ACTION_RESUME)
		console_resume(&panel);
	else
		console_status(&panel);
	panel_close(&panel);
}

static int run(int argc, char **argv)
{
	enum { OPT_VT = CLI_LONG_ONLY, OPT_FONT, OPT_KEEP_DESKTOP, OPT_WAIT };
	static const struct option options[] = {
		CLI_OPTIONS,
		{ "vt", required_argument, NULL, OPT_VT },
		{ "font", required_argument, NULL, OPT_FONT },
		{ "keep-desktop", no_argument, NULL, OPT_KEEP_DESKTOP },
		{ "wait", required_argument, NULL, OPT_WAIT },
		{ 0 }
	};
	const char *font_name = NULL, *word;
	int opt, vt = 0, seconds = 0;
	bool keep_desktop = false;
	enum action action;
	char *font = NULL;

	while ((opt = cli_next(argc, argv, options)) != -1) {
		if (opt == OPT_VT)
			vt = cli_number("--vt", optarg, 1, MAX_NR_CONSOLES);
		else if (opt == OPT_FONT)
			font_name = optarg;
		else if (opt == OPT_KEEP_DESKTOP)
			keep_desktop = true;
		else
			seconds = cli_number("--wait", optarg, 0, 3600);
	}
	word = cli_operand(argc, argv);
	action = word ? cli_choice("console", word, ACTIONS) : ACTION_ON;
	if (action == ACTION_ON)
		font = console_font_find(font_name ? font_name : DEFAULT_FONT);
	else if (vt || font_name)
		cli_usage_error("--vt and --font go with 'console on'");
	else if (keep_desktop)
		cli_usage_error("--keep-desktop goes with 'console on'");
	else if (cli_device && action >= ACTION_AUTO)
		cli_usage_error("'console %s' is about all panels, and takes no --device", word);

	panel_wait(cli_device, seconds);
	if (action == ACTION_AUTO)
		console_auto();
	else if (action == ACTION_SPLASH)
		console_after_splash();
	else
		act_on_panel(action, vt, font, keep_desktop);
	free(font);
	return STATUS_OK;
}

const struct command cmd_console = {
	.name = "console",
	.summary = "put a virtual terminal on the panel, or take it off",
	.help = "Usage: ks0108ctl console [on|off|resume|status|auto|after-splash] [OPTION]...\n"
		"  on       put a virtual terminal on the panel and bring it to the front\n"
		"  off      move the panel's terminals to the monitor, or stop drawing them\n"
		"  resume   bring the console back after text, show, pattern or clear\n"
		"  status   print the panel's terminals, their size in cells and their state\n"
		"The default is 'on'. All but 'status' need root. The system runs the others:\n"
		"  auto          give the console to the monitor or, if there is none, the panel\n"
		"  after-splash  undo plymouth's change of the panel's depth\n\n"
		"      --vt N           the terminal (default: the one in front)\n"
		"      --font FONT      6x8 (the default), 5x8, 5x7, 4x6, a PSF file, or 'keep'\n"
		"      --keep-desktop   leave a desktop in front, and the terminal behind it\n"
		"      --wait SECONDS   wait this long for the panel to appear, as at boot\n"
		CLI_HELP,
	.run = run,
};
