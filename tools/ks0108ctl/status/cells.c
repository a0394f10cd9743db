// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "status/cells.h"
#include "status/flow.h"

/* As "raspberrypi". A longer name is cut only for the sake of the item beside it. */
#define HOST_CELLS	11
#define LABEL_CELLS	6
#define BAR_CELLS	4
#define GRAPH_CELLS	9
#define FIGURE_CELLS	4

/* These are the eight glyphs that a module holds, so that none ever needs a stand-in. */
static const char *const glyphs[CHAR_GLYPHS] = {
	"□=00,1f,00,00,00,1f", "◧=00,1f,1c,1c,1c,1f", "■=00,1f,1f,1f,1f,1f",
	"▂=00,00,00,00,00,1f,1f", "▄=00,00,00,1f,1f,1f,1f", "▆=00,00,1f,1f,1f,1f,1f",
	"▇=1f,1f,1f,1f,1f,1f,1f", "…=00,00,00,00,00,00,15",
};

static const uint32_t bar_cells[] = { U'□', U'◧', U'■' };
static const uint32_t graph_cells[] = { '_', U'▂', U'▄', U'▆', U'▇' };

const char *cells_default_fields(const struct char_module *module)
{
	if (module->columns >= HOST_CELLS + (int)strlen(" 00:00"))
		return "host,time,address,temp,cpu,graph,memory,disk";
	return "host,temp,address,cpu,time,graph,memory,disk";
}

void cells_prepare(struct char_set *set)
{
	for (size_t i = 0; i < ARRAY_SIZE(glyphs); i++)
		char_set_define(set, glyphs[i]);
}

static void measure(void *context, struct box *box)
{
	const struct item *item = box->item;
	int width = MAX(box->length, item->room);

	(void)context;
	if (item->kind == ITEM_HOST)
		width = HOST_CELLS;
	else if (item->kind == ITEM_GAUGE)
		width = MIN(box->length, LABEL_CELLS) + 1 + BAR_CELLS;
	else if (item->kind == ITEM_GRAPH)
		width = GRAPH_CELLS;
	box->place = (struct rect){ .width = width, .height = 1 };
	box->widens = item->kind == ITEM_HOST || item->kind >= ITEM_GAUGE;
}

static void put_text(uint32_t *cells, int room, const uint32_t *chars, int length)
{
	memcpy(cells, chars, MIN(length, room) * sizeof(*cells));
	if (length > room && room)
		cells[room - 1] = U'…';
}

static void put_ascii(uint32_t *cells, int room, const char *text)
{
	for (int i = 0; i < room && text[i]; i++)
		cells[i] = (uint8_t)text[i];
}

static void put_gauge(uint32_t *cells, const struct box *box)
{
	int width = box->place.width, label = MIN(MIN(box->length, LABEL_CELLS), width);
	int percent = box->item->percent, bar = width - label - 1, halves;
	char figure[16];

	put_text(cells, label, box->chars, box->length);
	if (bar > BAR_CELLS + FIGURE_CELLS) {
		/* Bars in rows of their own start in one column. */
		label = MAX(label, (int)strlen("DISK"));
		bar = width - label - 1 - FIGURE_CELLS;
		snprintf(figure, sizeof(figure), "%3d%%", percent);
		put_ascii(cells + width - FIGURE_CELLS, FIGURE_CELLS, figure);
	}
	halves = (percent * 2 * bar + 50) / 100;
	for (int i = 0; i < bar; i++)
		cells[label + 1 + i] = bar_cells[MAX(0, MIN(2, halves - 2 * i))];
}

static void put_graph(uint32_t *cells, int width, const struct cpu *cpu)
{
	for (int age = 0; age < MIN(width, cpu->count); age++)
		cells[width - 1 - age] = graph_cells[(cpu->history[age] * 4 + 50) / 100];
}

static void put_box(uint32_t *row, int columns, const struct box *box, const struct cpu *cpu)
{
	int left = box->place.left, width = box->place.width;

	if (box->item->kind == ITEM_GAUGE) {
		put_gauge(row + left, box);
	} else if (box->item->kind == ITEM_GRAPH) {
		put_graph(row + left, width, cpu);
	} else {
		int indent = left && left + width == columns ? MAX(width - box->length, 0) : 0;

		put_text(row + left + indent, width, box->chars, box->length);
	}
}

struct char_frame cells_draw(struct char_set *set, const struct screen *screen,
			     const struct char_module *module)
{
	struct char_frame frame = { .columns = module->columns, .rows = module->rows };
	struct flow flow = {
		.area = { 0, 0, frame.columns, frame.rows - screen->low_voltage },
		.gap_across = 1, .measure = measure,
	};
	struct symbol *symbols[CHAR_CELLS];
	uint32_t cells[CHAR_CELLS];

	for (int i = 0; i < CHAR_CELLS; i++)
		cells[i] = ' ';
	for (int i = 0; i < screen->count && flow.area.height; i++)
		flow_add(&flow, &screen->items[i]);
	flow_arrange(&flow, screen->turn);
	for (const struct box *box = flow.boxes; box < flow.boxes + flow.count; box++)
		if (box->is_shown)
			put_box(cells + box->place.top * frame.columns, frame.columns, box,
				screen->cpu);

	if (screen->low_voltage) {
		uint32_t *row = cells + flow.area.height * frame.columns;
		int left = MAX(frame.columns - (int)strlen(LOW_VOLTAGE), 0) / 2;

		for (int i = 0; i < left - 1; i++) {
			row[i] = U'▇';
			row[frame.columns - 1 - i] = U'▇';
		}
		put_ascii(row + left, frame.columns - left, LOW_VOLTAGE);
	}

	for (int i = 0; i < CHAR_CELLS; i++)
		symbols[i] = char_set_symbol(set, cells[i]);
	char_set_fill(set, symbols, &frame);
	return frame;
}
