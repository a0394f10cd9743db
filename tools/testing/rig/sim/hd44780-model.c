// SPDX-License-Identifier: GPL-2.0

#include "hd44780-model.h"

#define T_SHORT		40000
#define T_LONG		1640000
/* The address counter follows this long after the busy flag clears. */
#define T_ADDRESS	6000
#define T_POWER_ON	10000000

#define SECOND_LINE	0x40
#define LINE_BYTES	40
#define PINS_LOW_DATA	0x0fU

const char * const hd_instruction_names[HD_INSTRUCTIONS] = {
	[HD_CLEAR] = "clear",
	[HD_HOME] = "home",
	[HD_ENTRY_MODE] = "entry_mode",
	[HD_DISPLAY_CONTROL] = "display_control",
	[HD_MOVE_CURSOR] = "move_cursor",
	[HD_SHIFT_DISPLAY] = "shift_display",
	[HD_FUNCTION_SET] = "function_set",
	[HD_CGRAM_ADDRESS] = "cgram_address",
	[HD_DDRAM_ADDRESS] = "ddram_address",
	[HD_READ_STATUS] = "read_status",
	[HD_WRITE_DDRAM] = "write_ddram",
	[HD_WRITE_CGRAM] = "write_cgram",
	[HD_READ_DDRAM] = "read_ddram",
	[HD_READ_CGRAM] = "read_cgram",
};

static const struct hd_glass glasses[] = {
	{ 16, 1, 8, { 0x00, 0x40 } },			/* EA-D16015AR */
	{ 16, 2, 16, { 0x00, 0x40 } },			/* EA-D16025AR */
	{ 20, 2, 20, { 0x00, 0x40 } },			/* EA-D20025AR */
	{ 20, 4, 20, { 0x00, 0x40, 0x14, 0x54 } },	/* EA-D20040AR */
	{ 24, 1, 24, { 0x00 } },			/* EA-D24016AR */
	{ 40, 1, 40, { 0x00 } },			/* EA-D40016AR */
	{ 40, 2, 40, { 0x00, 0x40 } },			/* EA-D40025AR */
	{ }
};

bool hd_fit_glass(struct hd *hd, unsigned int columns, unsigned int rows)
{
	const struct hd_glass *glass;

	for (glass = glasses; glass->columns; glass++) {
		if (glass->columns == columns && glass->rows == rows) {
			hd->glass = glass;
			return true;
		}
	}

	return false;
}

void hd_wire_data(struct hd *hd, unsigned int lines)
{
	hd->bus.wired |= PINS_DATA;
	if (lines == 4)
		hd->bus.wired &= ~PINS_LOW_DATA;
}

static void fill_with_noise(struct hd *hd)
{
	unsigned int i;

	for (i = 0; i < HD_DDRAM; i++)
		hd->ddram[i] = model_random(&hd->seed) & 0xff;
	for (i = 0; i < HD_CGRAM; i++)
		hd->cgram[i] = model_random(&hd->seed) & 0xff;
}

void hd_glitch(struct hd *hd)
{
	fill_with_noise(hd);
	hd->address = 5;
	hd->in_cgram = false;
	hd->shift = 17;
	hd->increment = false;
	hd->shift_on_write = true;
	hd->on = true;

	hd->second_half = !hd->eight_bit;
	hd->is_data = false;
	hd->is_read = false;
	hd->lost = false;
	hd->byte = 0;
}

void hd_init(struct hd *hd)
{
	u32 levels = hd->bus.levels, driven = hd->bus.driven;

	memset(hd, 0, sizeof(*hd));
	hd->bus.levels = levels;
	hd->bus.driven = driven;
	hd->bus.wired = PINS_DATA | PIN_BIT(PIN_E) | PIN_BIT(PIN_RS);
	hd->time_percent = 100;
	hd->seed = 0x44780;
	hd->eight_bit = true;
	hd_fit_glass(hd, 16, 2);
	hd_glitch(hd);
}

static void go_home(struct hd *hd)
{
	hd->address = 0;
	hd->in_cgram = false;
	hd->shift = 0;
}

static void clear(struct hd *hd)
{
	memset(hd->ddram, ' ', HD_DDRAM);
	hd->increment = true;
	go_home(hd);
}

static void power_on(struct hd *hd, u64 now)
{
	fill_with_noise(hd);
	clear(hd);
	hd->shift_on_write = false;
	hd->on = false;
	hd->cursor = false;
	hd->blink = false;
	hd->eight_bit = true;
	hd->two_lines = false;
	hd->tall_font = false;
	hd->second_half = false;
	hd->reset_until = now + hd->bus.ramp_ns + T_POWER_ON;
}

/* Where a DDRAM address lies among the 80 bytes, or -1 if it does not exist. */
static int ddram_index(const struct hd *hd, unsigned int address)
{
	if (!hd->two_lines)
		return address < HD_DDRAM ? (int)address : -1;
	if (address % SECOND_LINE >= LINE_BYTES)
		return -1;

	return address / SECOND_LINE * LINE_BYTES + address % SECOND_LINE;
}

/* The byte at the address counter. There being none breaks a rule. */
static u8 *addressed(struct hd *hd)
{
	int index = ddram_index(hd, hd->address);

	if (hd->in_cgram)
		return &hd->cgram[hd->address];
	if (index >= 0)
		return &hd->ddram[index];
	bus_break(&hd->bus, RULE_INSTRUCTION);

	return NULL;
}

static void fetch(struct hd *hd)
{
	const u8 *byte = addressed(hd);

	if (byte)
		hd->latch = *byte;
}

static void step_address(struct hd *hd, bool up)
{
	int index = ddram_index(hd, hd->address);

	if (hd->in_cgram) {
		hd->address = (hd->address + (up ? 1 : HD_CGRAM - 1)) % HD_CGRAM;
	} else if (index >= 0) {
		index = (index + (up ? 1 : HD_DDRAM - 1)) % HD_DDRAM;
		if (hd->two_lines && index >= LINE_BYTES)
			index += SECOND_LINE - LINE_BYTES;
		hd->address = index;
	}
}

static void shift_display(struct hd *hd, bool left)
{
	hd->shift = (hd->shift + (left ? 1 : HD_DDRAM - 1)) % HD_DDRAM;
}

static enum hd_instruction write_data(struct hd *hd, u8 byte)
{
	u8 *target = addressed(hd);

	if (target && hd->in_cgram)
		*target = byte ^ (target - hd->cgram + 1 == hd->bad_cgram);
	else if (target)
		*target = byte ^ (target - hd->ddram + 1 == hd->bad_ddram);

	/* Reads and writes share a register, so a read must follow an address or a cursor move. */
	hd->latch = byte;
	step_address(hd, hd->increment);
	if (hd->shift_on_write && !hd->in_cgram)
		shift_display(hd, hd->increment);

	return hd->in_cgram ? HD_WRITE_CGRAM : HD_WRITE_DDRAM;
}

static enum hd_instruction read_data(struct hd *hd)
{
	step_address(hd, hd->increment);
	fetch(hd);

	return hd->in_cgram ? HD_READ_CGRAM : HD_READ_DDRAM;
}

/* The highest bit that is set names the instruction. @byte is not 0. */
static enum hd_instruction write_instruction(struct hd *hd, u8 byte)
{
	if (byte >= 0x40) {
		hd->in_cgram = byte < 0x80;
		hd->address = byte - (hd->in_cgram ? 0x40 : 0x80);
		fetch(hd);
		return hd->in_cgram ? HD_CGRAM_ADDRESS : HD_DDRAM_ADDRESS;
	}
	if (byte >= 0x20) {
		hd->eight_bit = byte & 16;
		hd->two_lines = byte & 8;
		hd->tall_font = byte & 4 && !hd->two_lines;
		return HD_FUNCTION_SET;
	}
	if (byte >= 0x18) {
		shift_display(hd, !(byte & 4));
		return HD_SHIFT_DISPLAY;
	}
	if (byte >= 0x10) {
		step_address(hd, byte & 4);
		fetch(hd);
		return HD_MOVE_CURSOR;
	}
	if (byte >= 0x08) {
		hd->on = byte & 4;
		hd->cursor = byte & 2;
		hd->blink = byte & 1;
		return HD_DISPLAY_CONTROL;
	}
	if (byte >= 0x04) {
		hd->increment = byte & 2;
		hd->shift_on_write = byte & 1;
		return HD_ENTRY_MODE;
	}
	if (byte >= 0x02) {
		go_home(hd);
		return HD_HOME;
	}
	clear(hd);

	return HD_CLEAR;
}

static void execute(struct hd *hd, u64 now)
{
	enum hd_instruction done;
	u32 ns;

	if (hd->is_read && !hd->is_data) {
		hd->counts.used[HD_READ_STATUS]++;
		hd->counts.busy_seen += hd->byte >> 7;
		return;
	}
	if (!hd->is_data && !hd->byte) {
		bus_break(&hd->bus, RULE_INSTRUCTION);
		return;
	}

	hd->old_address = hd->address;
	if (hd->is_read)
		done = read_data(hd);
	else if (hd->is_data)
		done = write_data(hd, hd->byte);
	else
		done = write_instruction(hd, hd->byte);

	hd->counts.used[done]++;
	ns = done == HD_CLEAR || done == HD_HOME ? T_LONG : T_SHORT;
	hd->busy_until = now + (u64)(ns / 100) * hd->time_percent;
}

static bool busy(const struct hd *hd, u64 now)
{
	return now < hd->busy_until || now < hd->reset_until || hd->stuck_busy;
}

static u8 status(const struct hd *hd, u64 now)
{
	bool settled = !hd->busy_until || now >= hd->busy_until + T_ADDRESS;

	return busy(hd, now) << 7 | (settled ? hd->address : hd->old_address);
}

static void begin_strobe(struct hd *hd, u64 now)
{
	bool data = bus_high(&hd->bus, PIN_RS), read = bus_reading(&hd->bus);

	if (read)
		bus_answer(&hd->bus, 1);

	if (hd->second_half) {
		/* Host and chip disagree on where a byte begins. */
		if (data != hd->is_data || read != hd->is_read) {
			bus_break(&hd->bus, RULE_INSTRUCTION);
			hd->lost = true;
		}
		return;
	}

	hd->is_data = data;
	hd->is_read = read;
	hd->byte = data ? hd->latch : status(hd, now);
	hd->lost = (data || !read) && busy(hd, now);
	if (hd->lost)
		bus_break(&hd->bus, now < hd->reset_until ? RULE_RESETTING : RULE_BUSY);
}

static void end_strobe(struct hd *hd, u64 now)
{
	u8 lines = (hd->bus.levels | ~hd->bus.wired) & PINS_DATA;

	if (!hd->is_read)
		hd->byte = hd->second_half ? (hd->byte & 0xf0) | lines >> 4 : lines;

	hd->second_half = !hd->eight_bit && !hd->second_half;
	if (!hd->second_half && !hd->lost)
		execute(hd, now);
}

void hd_set(struct hd *hd, unsigned int pin, enum drive drive, u64 now)
{
	bool was_powered = bus_powered(&hd->bus);
	enum edge edge = bus_set(&hd->bus, pin, drive, now);

	if (hd->absent || !bus_powered(&hd->bus))
		return;

	if (!was_powered)
		power_on(hd, now);
	else if (edge == EDGE_RISE)
		begin_strobe(hd, now);
	else if (edge == EDGE_FALL)
		end_strobe(hd, now);
}

bool hd_get(struct hd *hd, unsigned int pin, u64 now)
{
	u8 byte = hd->second_half ? hd->byte << 4 : hd->byte;

	return bus_sample(&hd->bus, pin, hd->eight_bit ? byte : byte | PINS_LOW_DATA, now);
}

struct hd_cell hd_cell(const struct hd *hd, unsigned int column, unsigned int row)
{
	unsigned int n = row * hd->glass->columns + column, i, start;
	unsigned int place = hd->glass->first[n / hd->glass->run] + n % hd->glass->run;
	unsigned int line = place / SECOND_LINE, length = hd->two_lines ? LINE_BYTES : HD_DDRAM;
	int index = line * LINE_BYTES + (place % SECOND_LINE + hd->shift) % length;
	struct hd_cell cell = { .code = ' ' };

	if (hd->absent || !bus_powered(&hd->bus) || !hd->on || (line && !hd->two_lines))
		return cell;

	cell.code = hd->ddram[index];
	if (!hd->in_cgram && index == ddram_index(hd, hd->address)) {
		cell.cursor = hd->cursor;
		cell.blink = hd->blink;
	}
	if (cell.code >= 16)
		return cell;

	/* With the 5x10 font there are four glyphs of 16 bytes, and a code's bit 0 is ignored. */
	cell.dot_rows = hd->tall_font ? HD_MAX_DOT_ROWS : 8;
	start = (cell.code & (hd->tall_font ? 6 : 7)) * 8;
	for (i = 0; i < cell.dot_rows; i++)
		cell.dots[i] = hd->cgram[start + i] & 0x1f;

	return cell;
}

static char *put_cell(char *text, const struct hd_cell *cell)
{
	const u8 *bytes = cell->dot_rows ? cell->dots : &cell->code;
	unsigned int i;

	if (cell->code >= ' ' && cell->code <= '}' && cell->code != '{') {
		*text++ = cell->code;
		return text;
	}

	*text++ = '{';
	for (i = 0; i < cell->dot_rows || !i; i++)
		text += snprintf(text, 3, "%02x", bytes[i]);
	*text++ = '}';

	return text;
}

size_t hd_text(const struct hd *hd, char *text)
{
	unsigned int column, row;
	char *end = text;

	for (row = 0; row < hd->glass->rows; row++) {
		*end++ = '|';
		for (column = 0; column < hd->glass->columns; column++) {
			struct hd_cell cell = hd_cell(hd, column, row);

			end = put_cell(end, &cell);
		}
		*end++ = '|';
		*end++ = '\n';
	}
	*end = '\0';

	return end - text;
}
