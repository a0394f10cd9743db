// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <strings.h>

#include "probe/ask.h"
#include "probe/selects.h"

const char *chip_place(const struct wiring *wiring, unsigned int chip)
{
	static const char *const in_a_row[MAX_CHIPS][MAX_CHIPS] = {
		{ "panel" },
		{ "left half", "right half" },
		{ "left third", "middle third", "right third" },
		{ "leftmost quarter", "second quarter", "third quarter", "rightmost quarter" },
	};
	static const char *const in_a_square[MAX_CHIPS] = {
		"top left quarter", "top right quarter",
		"bottom left quarter", "bottom right quarter",
	};

	return wiring->height > CHIP_SIDE ? in_a_square[chip] : in_a_row[wiring->chips - 1][chip];
}

/* The set of the codes in which @line is at @level. */
static unsigned int codes_with(const struct wiring *wiring, unsigned int line, bool level)
{
	unsigned int set = 0;

	for (unsigned int code = 0; code < 1U << wiring->selects; code++)
		set |= (unsigned int)((code >> line & 1) == level) << code;
	return set;
}

static bool matters(const struct wiring *wiring, const unsigned int *seen, unsigned int line)
{
	unsigned int low = codes_with(wiring, line, false);

	for (unsigned int chip = 0; chip < wiring->chips; chip++)
		if ((seen[chip] & low) != (seen[chip] >> (1U << line) & low))
			return true;
	return false;
}

static void blame_lines(const struct wiring *wiring, const unsigned int *seen)
{
	bool blamed = false;

	for (unsigned int line = 0; line < wiring->selects; line++) {
		if (matters(wiring, seen, line))
			continue;
		tell("GPIO %u (%s) changes nothing: look for a break or a short in that wire.\n",
		     wiring->pins[ROLE_CS1 + line], wiring_parameter(ROLE_CS1 + line));
		blamed = true;
	}
	if (!blamed)
		tell("Check that each select pin of the module has a wire and a pin_cs parameter,\n"
		     "and that the size and the letters were right.\n");
}

bool selects_solve(struct wiring *wiring, const unsigned int *seen)
{
	bool solved = true;

	for (unsigned int chip = 0; chip < wiring->chips; chip++) {
		unsigned int alone = seen[chip];

		for (unsigned int other = 0; other < wiring->chips; other++)
			if (other != chip)
				alone &= ~seen[other];

		if (alone) {
			wiring->codes[chip] = ffs(alone) - 1;
			continue;
		}
		tell(seen[chip] ? "\nThe %s is never selected alone.\n" :
				  "\nThe %s takes no writes: it is never selected, or dead.\n",
		     chip_place(wiring, chip));
		solved = false;
	}
	if (!solved)
		blame_lines(wiring, seen);
	return solved;
}

/* Whether each chip follows a line of its own, at @level. If so, @lines has those. */
static bool line_for_each(const struct wiring *wiring, const unsigned int *seen, bool level,
			  unsigned int *lines)
{
	for (unsigned int chip = 0; chip < wiring->chips; chip++) {
		unsigned int line = 0;

		while (line < wiring->selects && seen[chip] != codes_with(wiring, line, level))
			line++;
		if (line == wiring->selects)
			return false;
		lines[chip] = line;
	}
	return true;
}

static void keep_lines(struct wiring *wiring, const unsigned int *lines, unsigned int count)
{
	struct wiring old = *wiring;

	wiring->selects = count;
	memset(wiring->codes, 0, sizeof(wiring->codes));
	for (unsigned int i = 0; i < count; i++) {
		wiring->pins[ROLE_CS1 + i] = old.pins[ROLE_CS1 + lines[i]];
		for (unsigned int chip = 0; chip < wiring->chips; chip++)
			wiring->codes[chip] |= (old.codes[chip] >> lines[i] & 1) << i;
	}
}

void selects_simplify(struct wiring *wiring, const unsigned int *seen)
{
	unsigned int lines[MAX_SELECTS] = { 0 }, count = 0;

	wiring->active_low = line_for_each(wiring, seen, false, lines);
	wiring->decoded = !wiring->active_low && !line_for_each(wiring, seen, true, lines);

	tell("\n");
	for (unsigned int line = 0; line < wiring->selects; line++) {
		if (!matters(wiring, seen, line))
			tell("GPIO %u selects nothing.\n", wiring->pins[ROLE_CS1 + line]);
		else if (wiring->decoded)
			lines[count++] = line;
	}

	if (wiring->decoded) {
		/* The driver wants a line even for one chip that is always selected. */
		keep_lines(wiring, lines, count ?: 1);
		tell("The chips are selected by codes on %u line%s.\n", wiring->selects,
		     wiring->selects > 1 ? "s" : "");
		return;
	}
	keep_lines(wiring, lines, wiring->chips);
	for (unsigned int chip = 0; chip < wiring->chips; chip++)
		tell("GPIO %u selects the %s, active %s.\n", wiring->pins[ROLE_CS1 + chip],
		     chip_place(wiring, chip), wiring->active_low ? "low" : "high");
}
