// SPDX-License-Identifier: GPL-2.0
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "board/filter.h"
#include "board/tree.h"

#define BRAND		"Raspberry Pi "
#define MODEL_FILTERS	"@(pi|cm)[0-9]*"

/* The first that matches the tree's "model" counts. */
static const struct {
	const char *model, *filters;
} models[] = {
	{ "Zero 2*", "@(pi0|pi0w|pi02)" },
	{ "Zero W*", "@(pi0|pi0w)" },
	{ "Zero*", "pi0" },
	{ "Model *", "pi1" },
	{ "2 *", "pi2" },
	{ "3 Model ?@(+| Plus)*", "@(pi3|pi3+)" },
	{ "3 *", "pi3" },
	{ "400*", "@(pi4|pi400)" },
	{ "4*", "pi4" },
	{ "500*", "@(pi5|pi500)" },
	{ "5*", "pi5" },
	{ "Compute Module @(0|Zero)*", "@(pi0|pi0w|pi02|cm0)" },
	{ "Compute Module?( Rev*)", "@(pi1|cm1)" },
	{ "Compute Module 3@(+| Plus)*", "@(pi3|pi3+|cm3+)" },
	{ "Compute Module 3*", "@(pi3|cm3)" },
	{ "Compute Module 4S*", "@(pi4|cm4s)" },
	{ "Compute Module 4*", "@(pi4|cm4)" },
	{ "Compute Module 5*", "@(pi5|cm5)" },
};

static bool matches(const char *pattern, const char *text)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH);
}

static enum applies verdict(bool applies)
{
	return applies ? APPLIES_YES : APPLIES_NO;
}

static enum applies model_applies(const char *name)
{
	struct property model = tree_property(TREE, "model");

	for (size_t i = 0; matches(BRAND "*", model.text) && i < ARRAY_SIZE(models); i++)
		if (matches(models[i].model, model.text + strlen(BRAND)))
			return verdict(matches(models[i].filters, name));
	return APPLIES_MAYBE;
}

static enum applies type_applies(const char *type)
{
	struct property revision = tree_property(TREE "/system", "linux,revision");
	uint32_t code = property_cell(&revision, 0);

	/* Only the newer codes, which have bit 23, hold the type. */
	if (!(code & 1 << 23))
		return APPLIES_MAYBE;
	return verdict((code >> 4 & 0xff) == strtoul(type, NULL, 0));
}

static enum applies serial_applies(const char *serial)
{
	struct property own = tree_property(TREE, "serial-number");

	if (!own.exists)
		return APPLIES_MAYBE;
	return verdict((uint32_t)strtoull(own.text, NULL, 16) == strtoull(serial, NULL, 16));
}

static void set(struct filters *filters, enum filter_kind kind, enum applies applies,
		const char *heading)
{
	filters->applies[kind] = applies;
	filters->headings[kind] = heading;
}

void filters_enter(struct filters *filters, const char *heading)
{
	char *name = xasprintf("%.*s", (int)strcspn(heading + 1, "]"), heading + 1);

	if (!strcmp(name, "all"))
		for (enum filter_kind kind = 0; kind < FILTER_FILE; kind++)
			set(filters, kind, APPLIES_YES, NULL);
	else if (!strcmp(name, "none"))
		set(filters, FILTER_NONE, APPLIES_NO, heading);
	else if (matches(MODEL_FILTERS, name))
		set(filters, FILTER_MODEL, model_applies(name), heading);
	else if (matches("board-type=*", name))
		set(filters, FILTER_MODEL, type_applies(name + strlen("board-type=")), heading);
	else if (matches("0x*", name))
		set(filters, FILTER_SERIAL, serial_applies(name), heading);
	else
		set(filters, FILTER_OTHER, APPLIES_MAYBE, heading);
	free(name);
}

void filters_exclude(struct filters *filters, const char *heading)
{
	set(filters, FILTER_FILE, APPLIES_NO, heading);
}

enum applies filters_verdict(const struct filters *filters, const char **heading)
{
	enum applies worst = APPLIES_YES;

	for (enum filter_kind kind = 0; kind < FILTER_KINDS; kind++) {
		if (filters->applies[kind] > worst) {
			worst = filters->applies[kind];
			*heading = filters->headings[kind];
		}
	}
	return worst;
}
