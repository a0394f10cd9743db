// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <sys/param.h>

#include "status/flow.h"

struct row {
	struct box *boxes;
	int count;
	int width, height;
	int widening;		/* boxes */
	bool heightens;
	int turn;
};

static struct box measured(const struct flow *flow, const struct item *item, int start, int length)
{
	struct box box = {
		.item = item, .chars = item->chars + start, .length = length,
		.fills_row = item->kind == ITEM_LINE || item->kind == ITEM_HEADING,
	};

	flow->measure(flow->context, &box);
	return box;
}

/* The most characters from @start on that fit a row, if possible up to a separator. */
static int first_part(const struct flow *flow, const struct item *item, int start)
{
	int length = item->length - start;

	while (length > 1 && measured(flow, item, start, length).place.width > flow->area.width)
		length--;
	for (int part = length; part && start + length < item->length; part--) {
		uint32_t last = item->chars[start + part - 1];

		if (last == '.' || last == ':' || last == ' ')
			return part;
	}
	return length;
}

void flow_add(struct flow *flow, const struct item *item)
{
	for (int start = 0; start < item->length && flow->count < MAX_BOXES;) {
		int length = item->kind == ITEM_ADDRESS ? first_part(flow, item, start) :
							  item->length;
		struct box *box = &flow->boxes[flow->count++];

		*box = measured(flow, item, start, length);
		box->place.width = MIN(box->place.width, flow->area.width);
		start += length;
		box->fills_row |= length < item->length;
	}
}

/* Gauges keep apart from texts, so that they line up. A graph may follow either. */
static bool joins(const struct flow *flow, const struct row *row, const struct box *box)
{
	const struct box *last = box - 1;

	return !last->fills_row && !box->fills_row &&
	       row->width + flow->gap_across + box->place.width <= flow->area.width &&
	       (box->item->kind == ITEM_GRAPH || last->item->kind == ITEM_GRAPH ||
		(box->item->kind == ITEM_GAUGE) == (last->item->kind == ITEM_GAUGE));
}

static int break_rows(struct flow *flow, struct row *rows)
{
	int count = 0;

	for (int i = 0; i < flow->count; i++) {
		struct box *box = &flow->boxes[i];
		struct row *row;

		if (!count || !joins(flow, &rows[count - 1], box))
			rows[count++] = (struct row){ .boxes = box, .width = -flow->gap_across };
		row = &rows[count - 1];
		row->count++;
		row->width += flow->gap_across + box->place.width;
		row->height = MAX(row->height, box->place.height);
		row->widening += box->widens;
		row->heightens |= box->heightens;
	}
	return count;
}

/* The @index'th of @count shares of @whole, which add up to it. */
static int share(int whole, int index, int count)
{
	return count > 0 ? whole * (index + 1) / count - whole * index / count : 0;
}

static void place_row(const struct flow *flow, const struct row *row, int top, int height)
{
	int spare = flow->area.width - row->width, left = flow->area.left, widened = 0;

	if (flow->spreads && row->count == 1 && !row->widening)
		left += spare / 2;
	for (int i = 0; i < row->count; i++) {
		struct box *box = &row->boxes[i];

		if (box->widens)
			box->place.width += share(spare, widened++, row->widening);
		else if (i && !row->widening)
			left += share(spare, i - 1, row->count - 1);
		if (box->heightens)
			box->place.height = height;
		box->place.left = left;
		box->place.top = top + (height - box->place.height) / 2;
		box->is_shown = true;
		left += box->place.width + flow->gap_across;
	}
}

static void place_rows(const struct flow *flow, const struct row *rows, int count)
{
	int spare = flow->area.height + flow->gap_down, top = flow->area.top;
	int growing = 0, grown = 0;

	for (int i = 0; i < count; i++) {
		spare -= rows[i].height + flow->gap_down;
		growing += rows[i].heightens;
	}
	spare = MAX(spare, 0);
	for (int i = 0; i < count; i++) {
		int height = rows[i].height;

		if (rows[i].heightens)
			height += share(spare, grown++, growing);
		else if (flow->spreads && !growing)
			top += share(spare, i, count + 1);
		place_row(flow, &rows[i], top, height);
		top += height + flow->gap_down;
	}
}

int flow_arrange(struct flow *flow, unsigned int turn)
{
	struct row rows[MAX_BOXES];
	int count = break_rows(flow, rows), turns = 1, used = 0, first = 0, shown = 0;

	for (int i = 0; i < count; i++) {
		if (i && used + rows[i].height > flow->area.height) {
			turns++;
			used = 0;
		}
		used += rows[i].height + flow->gap_down;
		rows[i].turn = turns - 1;
	}
	for (int i = 0; i < count; i++) {
		first += rows[i].turn < (int)(turn % turns);
		shown += rows[i].turn == (int)(turn % turns);
	}
	place_rows(flow, rows + first, shown);
	return turns;
}
