// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "hd44780/text.h"

#define MAX_HEAL_SECONDS (7 * 24 * 3600)

bool char_text_option(struct char_text *job, int opt)
{
	struct char_target *target = &job->target;

	switch (opt) {
	case OPT_ROM:
		target->option = "--rom";
		job->rom = optarg;
		break;
	case OPT_GLYPH:
		target->option = "--glyph";
		if (job->glyph_count == CHAR_TEXT_MAX_GLYPHS)
			cli_usage_error("at most %d glyphs can be defined", CHAR_TEXT_MAX_GLYPHS);
		job->glyphs[job->glyph_count++] = optarg;
		break;
	case OPT_HEAL:
		target->option = "--heal";
		target->heal_seconds = cli_number("--heal", optarg, 0, MAX_HEAL_SECONDS) ?: -1;
		break;
	case OPT_CURSOR:
		target->option = "--cursor";
		target->settings.cursor = true;
		break;
	case OPT_BLINK:
		target->option = "--blink";
		target->settings.blink = true;
		break;
	case OPT_CURSOR_AT:
		target->option = "--cursor-at";
		job->cursor_at = optarg;
		break;
	default:
		return char_target_option(target, opt);
	}
	return true;
}

static int parse_cell(const char *text, const struct char_module *module)
{
	char *x = xasprintf("%s", text), *y = strchr(x, ',');
	int cell;

	if (!y)
		cli_usage_error("--cursor-at takes COLUMN,ROW, as in 0,1; not '%s'", text);
	*y++ = '\0';
	cell = cli_number("the column of --cursor-at", x, 0, module->columns - 1);
	cell += cli_number("the row of --cursor-at", y, 0, module->rows - 1) * module->columns;
	free(x);
	return cell;
}

void char_text_prepare(struct char_text *job, const struct page_style *style,
		       const char *const *fonts, int font_count)
{
	struct char_settings *settings = &job->target.settings;
	const struct char_module *module = &job->target.module;
	struct char_fonts *files = &job->set.fonts;

	for (int i = 0; i < font_count; i++) {
		if (!strcmp(fonts[i], "5x8") || !strcmp(fonts[i], "5x10"))
			settings->tall = !strcmp(fonts[i], "5x10");
		else if (strcmp(fonts[i], "default") != 0)
			files->names[files->named++] = fonts[i];
	}
	if (settings->tall && module->height > 1)
		cli_usage_error("the 5x10 font needs a module that is driven as one line, "
				"such as 24x1 or 40x1; this one takes two");
	files->tall = settings->tall;
	char_fonts_open(files);

	if (job->cursor_at && !settings->blink)
		settings->cursor = true;
	if (style->marquee && (settings->cursor || settings->blink))
		cli_usage_error("a marquee has no cursor; leave out one of the two");
	if (job->cursor_at)
		settings->cursor_cell = parse_cell(job->cursor_at, module);

	job->set.rom = module->rom;
	if (job->rom)
		job->set.rom = cli_choice("--rom", job->rom, ROM_CHOICES);
	for (int i = 0; i < job->glyph_count; i++)
		char_set_define(&job->set, job->glyphs[i]);
}

void char_text_close(struct char_text *job)
{
	char_set_close(&job->set);
}
