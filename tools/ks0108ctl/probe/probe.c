// SPDX-License-Identifier: GPL-2.0
/* ks0108ctl probe: the course of the examination. */
#include <stdlib.h>
#include <string.h>

#include "base/cli.h"
#include "probe/ask.h"
#include "probe/cable.h"
#include "probe/char.h"
#include "probe/picture.h"
#include "probe/selects.h"

#define SIZES	"192x64|128x64|240x64|256x64|128x128|64x64"

enum sight { SIGHT_BOXES, SIGHT_BLANK, SIGHT_DARK, SIGHT_NOISE };

struct probe {
	struct wiring wiring;
	struct lcd lcd;
	bool cable_tried, cable_sound;
};

static _Noreturn void fail(void)
{
	die(STATUS_NO_PANEL, "no working wiring found; switch off, mend it and probe again");
}

static _Noreturn void give_up(struct probe *probe)
{
	lcd_close(&probe->lcd);
	fail();
}

static enum cable read_back(struct probe *probe, unsigned int code)
{
	enum cable result = cable_check(&probe->lcd, &probe->wiring, code);

	if (result == CABLE_FAULTY)
		give_up(probe);
	probe->cable_sound |= result != CABLE_SILENT;
	return result;
}

/*
 * Read with no picture to go by. Two chips must not answer at once: with two lines
 * neither polarity lets them, and with more the user has to say which it is.
 */
static enum cable read_back_blind(struct probe *probe)
{
	unsigned int all = (1U << probe->wiring.selects) - 1;
	bool low = probe->wiring.active_low;

	probe->cable_tried = true;
	if (probe->wiring.selects > 2 && !probe->wiring.polarity_given) {
		unsigned int sheet = ask_choice("What does the data sheet call the selects?",
						"CS1, CS2... (active high), or CSA and CSB|"
						"/CS1, /CS2... (active low)|I do not know");

		if (sheet == 2) {
			tell("Then it is not read: several chips might answer at once.\n");
			return CABLE_SILENT;
		}
		low = sheet;
	}

	/* One line has two codes to try. */
	for (unsigned int line = 0; line < probe->wiring.selects || line < 2; line++) {
		enum cable result = read_back(probe, (low ? ~(1U << line) : 1U << line) & all);

		if (result != CABLE_SILENT)
			return result;
	}
	tell("\nNo chip answers a read.\n");
	return CABLE_SILENT;
}

static void advise(const struct probe *probe, enum sight sight)
{
	if (probe->cable_sound)
		tell("\nThe bus works: a chip gives back what it is sent. %s.\n",
		     sight == SIGHT_NOISE ? "Check the supply, and shorten the wires" :
		     "Check V0 and VEE");
	else if (sight == SIGHT_NOISE)
		tell("\nThe panel has power and contrast, but gets wrong bytes or none.\n"
		     "Check the order of DB0-DB7 (some modules have DB7 first), then E,\n"
		     "D/I, and that R/W is low.\n");
	else
		tell("\nIf the glass never darkens as you turn, check 5 V, ground, V0 and VEE.\n"
		     "If it does, check that /RST is high and R/W low, then E, D/I and DB0-DB7.\n");
}

static bool contrast_helps(void)
{
	return ask_yes("That may be the contrast. V0 needs a potentiometer to VEE, which is\n"
		       "negative. Turn it slowly from end to end. Does a picture appear?");
}

/* Returns when the user can read the survey. */
static void show_survey(struct probe *probe)
{
	draw_survey(&probe->lcd, probe->wiring.selects);
	for (;;) {
		enum sight sight = ask_choice("What does the panel show?",
					      "one or more clean boxes with letters in them|"
					      "nothing|every dot dark|"
					      "only random dots, stripes or broken shapes");

		if (sight == SIGHT_BOXES)
			return;
		if (sight != SIGHT_NOISE && contrast_helps())
			continue;
		if (!probe->wiring.read_is_safe || probe->cable_tried ||
		    read_back_blind(probe) != CABLE_REORDERED) {
			advise(probe, sight);
			give_up(probe);
		}
		draw_survey(&probe->lcd, probe->wiring.selects);
	}
}

static void read_survey(const struct wiring *wiring, unsigned int *seen)
{
	tell("\nHold the panel so that the letters are upright.\n");
	for (unsigned int chip = 0; chip < wiring->chips; chip++) {
		char *question = xasprintf("Which letters are in the box in the %s? (- if none)",
					   chip_place(wiring, chip));

		seen[chip] = ask_letters(question, 1U << wiring->selects);
		free(question);
	}
}

static void examine(struct probe *probe)
{
	struct wiring *wiring = &probe->wiring;
	unsigned int seen[MAX_CHIPS] = { 0 };

	/* If the cable can be tested first, a bad one never gets to garble an instruction. */
	if (wiring->read_is_safe && wiring->polarity_given)
		read_back_blind(probe);

	show_survey(probe);
	read_survey(wiring, seen);
	if (!selects_solve(wiring, seen))
		give_up(probe);

	for (unsigned int chip = 0; wiring->read_is_safe && chip < wiring->chips; chip++) {
		if (read_back(probe, wiring->codes[chip]) != CABLE_SILENT)
			continue;
		tell("\nThe %s does not answer a read: check R/W and the level shifter.\n",
		     chip_place(wiring, chip));
		give_up(probe);
	}

	draw_proof(&probe->lcd, wiring);
	if (!ask_yes("Is there now a frame around the whole glass, and in each part a straight,\n"
		     "unbroken diagonal and one letter, in order from A at the top left?")) {
		tell("\nA broken diagonal means a swapped or loose data line, a wrong letter\n"
		     "a mistyped answer, and an open frame the wrong size.\n");
		give_up(probe);
	}
	selects_simplify(wiring, seen);
}

static bool may_drive(const struct wiring *wiring, struct gpiod_chip *chip)
{
	struct gpio_chip_info info = gpio_chip_info(chip);

	tell("\nThe panel should be on these lines of %s:\n", info.label);
	for (enum role role = 0; role < ROLE_COUNT; role++)
		if (wiring_uses(wiring, role))
			tell("  %-10s %s=%u\n",
			     wiring->character && role == ROLE_RS ? "RS" : wiring_signal(role),
			     wiring_parameter(role), wiring->pins[role]);

	if (wiring->read_is_safe)
		tell("The panel will be read. With no level shifter, that destroys a Pi's pins.\n");
	else if (!wiring_uses(wiring, ROLE_RW))
		tell("R/W must be wired to ground, or the panel's 5 V can destroy a Pi's pins.\n");
	return ask_yes("Drive these lines?");
}

static const char *sizes_of(const struct wiring *wiring)
{
	return wiring->character ? CHAR_SIZES : SIZES;
}

static void take_size(struct wiring *wiring, unsigned int choice)
{
	const char *size = sizes_of(wiring);
	unsigned int width;
	char *end;

	while (choice--)
		size += strcspn(size, "|") + 1;
	width = strtoul(size, &end, 10);
	wiring_set_size(wiring, width, strtoul(end + 1, NULL, 10));
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		{ "chip", required_argument, NULL, 'c' },
		{ "size", required_argument, NULL, 's' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	const char *chip_name = NULL, *size = NULL;
	struct probe probe = { 0 };
	struct gpiod_chip *chip;
	bool character;
	int opt;

	while ((opt = cli_next(argc, argv, options)) != -1) {
		if (opt == 'c')
			chip_name = optarg;
		else
			size = optarg;
	}
	character = optind < argc && !strcmp(argv[optind], "hd44780");
	optind += character;
	wiring_init(&probe.wiring, character);
	while (optind < argc)
		wiring_parse(&probe.wiring, argv[optind++]);
	if (size)
		take_size(&probe.wiring, cli_choice("--size", size, sizes_of(&probe.wiring)));
	if (probe.wiring.read_is_safe && !wiring_uses(&probe.wiring, ROLE_RW))
		cli_usage_error("data_5v_tolerant needs pin_rw");

	chip = gpio_open(chip_name);
	if (!probe.wiring.width)
		take_size(&probe.wiring,
			  ask_choice(character ? "How many characters has the module?" :
				     "How many dots has the panel? (A 19264 has 192x64.)",
				     sizes_of(&probe.wiring)));
	wiring_check(&probe.wiring, chip);
	if (!may_drive(&probe.wiring, chip))
		die(STATUS_FAILED, "nothing was driven; give your pins as in 'pin_en=4 pin_rs=7'");

	if (!character) {
		lcd_open(&probe.lcd, chip, &probe.wiring);
		examine(&probe);
		lcd_close(&probe.lcd);
	} else if (!char_examine(chip, &probe.wiring)) {
		fail();
	}

	if (!gpio_is_header(chip))
		warning("the overlay counts pins on the Pi's header, which this controller is not");
	gpio_close(chip);
	tell("\nAdd this to /boot/firmware/config.txt and reboot:\n\n");
	wiring_print(&probe.wiring);
	return STATUS_OK;
}

const struct command cmd_probe = {
	.name = "probe",
	.summary = "check the wiring and find the overlay's parameters",
	.help = "Usage: ks0108ctl probe [OPTION]... [hd44780] [PARAMETER]...\n"
		"Before the overlay is loaded: draw on the panel, ask what it shows, and print\n"
		"the lines for config.txt.\n\n"
		"  -c, --chip CHIP      the GPIO controller: a path, a number or a label\n"
		"                       (default: the Pi's header)\n"
		"  -s, --size WxH       192x64, 128x64, 240x64, 256x64, 128x128 or 64x64\n"
		"                       (default: ask)\n"
		"  -h, --help           print this help\n\n"
		"The parameters and their defaults are the overlay's:\n"
		"    pin_d0=N ... pin_d7=N, pin_en=N, pin_rs=N, pin_cs1=N ... pin_cs4=N\n"
		"    pin_reset=N, no_reset\n"
		"    backlight, pin_bl=N, backlight_active_low\n"
		"    one_cs, two_cs, four_cs   select lines to try (default: one for each chip)\n"
		"    pin_rw=N                  hold R/W low, where it is not wired to ground\n"
		"    data_5v_tolerant          also read, to name a stuck or swapped data line;\n"
		"                              WITHOUT A LEVEL SHIFTER THIS DESTROYS THE PINS\n"
		"    cs_active_low[=off]       if you are sure of it, reading can come first\n\n"
		"With hd44780 it checks a character module, which has no selects and no reset:\n"
		"    four_bit, eight_bit       the data lines: DB4-DB7 (default), or all\n"
		"    size16x1, size16x2, size20x2, size20x4, size24x1, size40x1, size40x2\n"
		"                              the layout; --size and ea_d16015ar etc. work too\n",
	.run = run,
};
