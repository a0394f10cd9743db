// SPDX-License-Identifier: GPL-2.0

#include "vcd.h"

#define VCD_LINE 64

static void append(struct vcd *vcd, const char *text)
{
	size_t length = strlen(text);

	vcd->full = vcd->full || length >= vcd->size - vcd->length;
	if (vcd->full)
		return;

	memcpy(vcd->text + vcd->length, text, length + 1);
	vcd->length += length;
}

void vcd_change(struct vcd *vcd, unsigned int pin, enum drive drive, u64 now)
{
	char line[VCD_LINE];
	int length = 0;

	if (!vcd)
		return;

	if (now != vcd->last)
		length = snprintf(line, sizeof(line), "#%llu\n", now - vcd->origin);
	vcd->last = now;
	snprintf(line + length, sizeof(line) - length, "%c%c\n", "01z"[drive], 'a' + pin);
	append(vcd, line);
}

void vcd_start(struct vcd *vcd, struct bus_model *bus, u64 now)
{
	char line[VCD_LINE];
	unsigned int pin;

	vcd->length = 0;
	vcd->full = false;
	vcd->origin = now;
	vcd->last = 0;
	bus->vcd = vcd;

	append(vcd, "$timescale 1ns $end\n$scope module panel $end\n");
	for (pin = 0; pin < PIN_COUNT; pin++) {
		snprintf(line, sizeof(line), "$var wire 1 %c %s $end\n", 'a' + pin,
			 bus_pin_names[pin]);
		append(vcd, line);
	}
	append(vcd, "$upscope $end\n$enddefinitions $end\n");

	for (pin = 0; pin < PIN_COUNT; pin++) {
		enum drive level = bus_high(bus, pin) ? DRIVE_HIGH : DRIVE_LOW;

		vcd_change(vcd, pin, bus->driven & PIN_BIT(pin) ? level : DRIVE_OPEN, now);
	}
}
