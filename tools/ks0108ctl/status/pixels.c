// SPDX-License-Identifier: GPL-2.0
/*
 * The parts that stay take their room first: the alarm from the bottom, the title from the top
 * and, on a wide glass, the clock from the left. The other items flow in what is left.
 */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "device/panel.h"
#include "status/flow.h"
#include "status/pixels.h"
#include "status/shapes.h"

#define WIDE		192
#define GAP_ACROSS	4
#define GAP_DOWN	2
#define LETTER_WIDTH	6
#define BAND_HEIGHT	14
#define BAND_MARGIN	3
#define LEAST_TITLE	48	/* what the host's name keeps, beside another item */
#define CLOCK_WIDTH	63
#define CLOCK_HEIGHT	23
#define BAR_HEIGHT	7
#define GAUGE_WIDTH	37
#define ROOMY_GAUGE	50
#define GAUGE_LABEL	44
#define FIGURE_WIDTH	16
#define GRAPH_HEIGHT	9
#define ICON_ROOM	(THERMOMETER_WIDTH + 2)

struct sheet {
	struct type *type;
	const struct screen *screen;
	struct image *canvas;
	struct rect room;	/* what is left */
	bool is_placed[MAX_ITEMS];
};

static bool has_large_clock(const struct image *canvas)
{
	return canvas->width >= WIDE || canvas->width * canvas->height >= WIDE * CHIP_SIDE;
}

const char *pixels_default_fields(const struct image *canvas)
{
	if (canvas->width >= WIDE)
		return "host,address,time,date,temp,cpu,memory,disk,graph";
	if (has_large_clock(canvas))
		return "host,time,date,temp,address,cpu,memory,disk,graph";
	if (canvas->width < canvas->height)
		return "host,address,time,temp,cpu,memory,disk,graph";
	return "host,time,address,temp,cpu,memory,disk,graph";
}

static bool is_short_text(const struct item *item)
{
	return item->kind <= ITEM_ADDRESS;
}

static bool is_clock(const struct sheet *sheet, const struct item *item)
{
	return item->kind == ITEM_TIME && has_large_clock(sheet->canvas);
}

static struct label label_of(const struct sheet *sheet, const struct box *box, int room)
{
	return label_make(sheet->type, box->item->kind == ITEM_HEADING ? FACE_BOLD : FACE_PLAIN,
			  box->chars, box->length, room);
}

/* @chars gets the characters, and has to last as long as the label. */
static struct label ascii_label(const struct sheet *sheet, enum face face, const char *text,
				uint32_t *chars, int room)
{
	int length = 0;

	for (; text[length]; length++)
		chars[length] = (uint8_t)text[length];
	return label_make(sheet->type, face, chars, length, room);
}

static void measure(void *context, struct box *box)
{
	const struct sheet *sheet = context;
	const struct item *item = box->item;
	struct label label = label_of(sheet, box, item->kind == ITEM_GAUGE ? GAUGE_LABEL :
				      item->kind == ITEM_ADDRESS ? INT_MAX : sheet->room.width);
	struct rect *size = &box->place;

	size->width = MAX(label.width, item->room * LETTER_WIDTH - 1);
	size->height = label.height + label.is_close;
	if (item->kind == ITEM_GRAPH) {
		*size = (struct rect){ .height = GRAPH_HEIGHT };
		box->fills_row = true;
		box->widens = true;
		box->heightens = true;
	} else if (item->kind == ITEM_GAUGE) {
		size->width = MAX(GAUGE_WIDTH, size->width + FIGURE_WIDTH);
		size->height += BAR_HEIGHT;
		box->widens = true;
	} else if (item->kind == ITEM_TEMPERATURE) {
		size->width += ICON_ROOM;
	} else if (is_clock(sheet, item)) {
		*size = (struct rect){ .height = CLOCK_HEIGHT };
		if (sheet->canvas->width < WIDE)
			size->height = MAX(CLOCK_HEIGHT, sheet->canvas->width / 4);
		box->fills_row = true;
		box->widens = true;
		box->heightens = sheet->canvas->width >= WIDE || !sheet->screen->is_default;
	}
}

static void draw_gauge(const struct sheet *sheet, const struct box *box)
{
	struct label name = label_of(sheet, box, GAUGE_LABEL), figure;
	struct rect place = box->place;
	enum face face = place.width < MAX(ROOMY_GAUGE, name.width + 4 * LETTER_WIDTH) ?
			 FACE_SMALL : FACE_PLAIN;
	int bar_top = place.top + place.height - BAR_HEIGHT;
	uint32_t chars[8];
	char text[8];

	snprintf(text, sizeof(text), "%d%%", box->item->percent);
	figure = ascii_label(sheet, face, text, chars, INT_MAX);
	if (name.width + 2 + figure.width > place.width)
		figure = label_make(sheet->type, face, chars, figure.length - 1, INT_MAX);
	name = label_of(sheet, box, MIN(GAUGE_LABEL, place.width - figure.width - 2));
	label_draw(&name, sheet->canvas, place.left, place.top);
	label_draw(&figure, sheet->canvas,
		   place.left + MIN(name.width + 3, place.width - figure.width),
		   bar_top - figure.height - 1);
	shape_bar(sheet->canvas, (struct rect){ place.left, bar_top, place.width, BAR_HEIGHT },
		  box->item->percent);
}

static void draw_text(const struct sheet *sheet, const struct flow *flow, const struct box *box)
{
	int icon = box->item->kind == ITEM_TEMPERATURE ? ICON_ROOM : 0;
	struct label label = label_of(sheet, box, box->place.width - icon);
	int left = box->place.left, spare = box->place.width - icon - label.width;

	/* A figure that is narrower than its room keeps to the edge of the glass. */
	if (left + box->place.width == flow->area.left + flow->area.width)
		left += spare;
	else if (left > flow->area.left)
		left += spare / 2;
	if (icon)
		shape_thermometer(sheet->canvas, left, box->place.top - 1);
	label_draw(&label, sheet->canvas, left + icon, box->place.top);
}

static struct flow flow_in(struct sheet *sheet, struct rect area)
{
	return (struct flow){
		.area = area, .gap_across = GAP_ACROSS, .gap_down = GAP_DOWN, .spreads = true,
		.measure = measure, .context = sheet,
	};
}

static void draw_flow(const struct sheet *sheet, const struct flow *flow)
{
	for (const struct box *box = flow->boxes; box < flow->boxes + flow->count; box++) {
		if (!box->is_shown)
			continue;
		if (box->item->kind == ITEM_GRAPH)
			shape_graph(sheet->canvas, box->place, sheet->screen->cpu);
		else if (box->item->kind == ITEM_GAUGE)
			draw_gauge(sheet, box);
		else if (is_clock(sheet, box->item))
			shape_clock(sheet->canvas, box->place, box->chars);
		else
			draw_text(sheet, flow, box);
	}
}

/* Capitals are in the middle, and descenders stay within the band. */
static void draw_in_band(const struct sheet *sheet, const struct label *label, int left,
			 struct rect band)
{
	label_draw(label, sheet->canvas, left, band.top +
		   (band.height - label->height - label->is_close) / 2);
}

static void draw_alarm(struct sheet *sheet)
{
	struct rect band = { 0, sheet->room.height - BAND_HEIGHT, sheet->room.width, BAND_HEIGHT };
	uint32_t chars[sizeof(LOW_VOLTAGE)];
	struct label label = ascii_label(sheet, FACE_BOLD, LOW_VOLTAGE, chars, band.width);
	int left = (band.width - label.width) / 2;

	shape_band(sheet->canvas, band);
	label_draw(&label, sheet->canvas, left, band.top + (band.height - label.height) / 2);
	if (left > BOLT_WIDTH + 2 * BAND_MARGIN) {
		shape_bolt(sheet->canvas, left - BOLT_WIDTH - 4, band.top + 1);
		shape_bolt(sheet->canvas, left + label.width + 4, band.top + 1);
	}
	sheet->room.height -= BAND_HEIGHT + GAP_DOWN;
}

/* The host's name if it comes first, and the next item if that is short. */
static void draw_title(struct sheet *sheet)
{
	const struct item *host = &sheet->screen->items[0], *next = host + 1;
	struct rect band = { 0, 0, sheet->room.width, BAND_HEIGHT };
	int room = band.width - 2 * BAND_MARGIN;
	struct label name, other = { 0 };

	if (!sheet->screen->count || host->kind != ITEM_HOST)
		return;
	if (sheet->screen->count > 1 && is_short_text(next) && !is_clock(sheet, next)) {
		other = label_make(sheet->type, FACE_PLAIN, next->chars, next->length, INT_MAX);
		sheet->is_placed[1] = other.is_close &&
				      other.width + 2 * GAP_ACROSS + LEAST_TITLE <= room;
	}
	room = sheet->is_placed[1] ? room - other.width - 2 * GAP_ACROSS : band.width - 4;
	name = label_make(sheet->type, FACE_BOLD, host->chars, host->length, room);
	if (!name.is_close)
		band.height = name.height + 2;

	shape_band(sheet->canvas, band);
	draw_in_band(sheet, &name, sheet->is_placed[1] ? BAND_MARGIN :
		     (band.width - name.width) / 2, band);
	if (sheet->is_placed[1])
		draw_in_band(sheet, &other, band.width - BAND_MARGIN - other.width, band);
	sheet->is_placed[0] = true;
	sheet->room.top += band.height + GAP_DOWN;
	sheet->room.height -= band.height + GAP_DOWN;
}

/* Flows the items from @first to before @end that have no place yet. Returns the turns. */
static int arrange(const struct sheet *sheet, struct flow *flow, int first, int end, bool graphs)
{
	flow->count = 0;
	for (int i = first; i < end; i++)
		if (!sheet->is_placed[i] && (graphs || sheet->screen->items[i].kind != ITEM_GRAPH))
			flow_add(flow, &sheet->screen->items[i]);
	return flow_arrange(flow, sheet->screen->turn);
}

static bool fits_under_clock(struct sheet *sheet, struct flow *flow, int clock, int index)
{
	const struct item *item = &sheet->screen->items[index];
	struct box box = { .item = item, .chars = item->chars, .length = item->length };

	measure(sheet, &box);
	return is_short_text(item) && box.place.width <= flow->area.width &&
	       arrange(sheet, flow, clock, index + 1, true) == 1;
}

/* The time in large digits, over as many of the texts that follow it as there is room for. */
static void draw_side(struct sheet *sheet)
{
	struct flow flow = flow_in(sheet, sheet->room);
	int count = sheet->screen->count, clock = 0, end, others = 0;

	while (clock < count && sheet->screen->items[clock].kind != ITEM_TIME)
		clock++;
	if (clock == count || sheet->canvas->width < WIDE)
		return;
	flow.area.width = MAX(CLOCK_WIDTH, sheet->canvas->width / 3 - 1);
	end = clock + 1;
	while (end < count && fits_under_clock(sheet, &flow, clock, end))
		end++;
	for (int i = 0; i < count; i++)
		others += !sheet->is_placed[i] && (i < clock || i >= end);
	if (!others)
		return;

	arrange(sheet, &flow, clock, end, true);
	draw_flow(sheet, &flow);
	memset(sheet->is_placed + clock, true, end - clock);
	sheet->room.left += flow.area.width + GAP_ACROSS + 3;
	sheet->room.width -= flow.area.width + GAP_ACROSS + 3;
}

void pixels_draw(struct type *type, const struct screen *screen, struct image *canvas)
{
	struct sheet sheet = {
		.type = type, .screen = screen, .canvas = canvas,
		.room = { 0, 0, canvas->width, canvas->height },
	};
	struct flow flow;

	image_clear(canvas);
	if (screen->low_voltage)
		draw_alarm(&sheet);
	/* On a low glass the name takes turns with the rest. */
	if (sheet.room.height >= 2 * BAND_HEIGHT + 2 * GAP_DOWN + 1)
		draw_title(&sheet);
	draw_side(&sheet);

	flow = flow_in(&sheet, sheet.room);
	if (arrange(&sheet, &flow, 0, screen->count, true) > 1 && screen->is_default &&
	    arrange(&sheet, &flow, 0, screen->count, false) > 1)
		arrange(&sheet, &flow, 0, screen->count, true);
	draw_flow(&sheet, &flow);
}
