/* SPDX-License-Identifier: GPL-2.0 */
/* The pins' waveform as a value change dump, for GTKWave or PulseView. */
#ifndef VCD_H
#define VCD_H

#include "bus-model.h"

/* Recording ends, on a whole change, when the buffer is full. */
struct vcd {
	char *text;
	size_t size;
	size_t length;
	bool full;
	u64 origin;
	u64 last;
};

/* Record @bus into @vcd, which has its text and size set. */
void vcd_start(struct vcd *vcd, struct bus_model *bus, u64 now);
/* Does nothing if @vcd is NULL. */
void vcd_change(struct vcd *vcd, unsigned int pin, enum drive drive, u64 now);

#endif
