/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KS0108FB_STREAM_H
#define KS0108FB_STREAM_H

#include <linux/types.h>

#include "../chip.h"

/**
 * struct ks0108_stream - the way from strobes to the bytes of an expander's two ports
 * @enable: the pin of E. Pins are masks, with port A in the low byte.
 * @rs: the pin of D/I
 * @data: the pins of DB0-DB7
 * @selects: for each chip, the pins that are active while it is selected
 * @active_low: pins that are low while they are active
 * @address: the pins of D/I and of all selects
 * @moving: those, and the data's
 * @pins_of: for each byte, the data pins that are active
 * @busy_bytes: how many bytes on the wire keep two strobes of a chip apart
 * @levels: the pins that are active after the last byte. The others pass through unchanged.
 * @bytes: bytes so far. The caller may add those that would have fitted in a pause.
 * @ready_at: for each chip, the count of @bytes at which it is no longer busy
 * @next: the first strobe that is not complete
 * @end: the end of the strobes
 */
struct ks0108_stream {
	u16 enable;
	u16 rs;
	u16 data[8];
	u16 selects[KS0108_MAX_CHIPS];
	u16 active_low;

	u16 address;
	u16 moving;
	u16 pins_of[256];
	u32 busy_bytes;

	u16 levels;
	u64 bytes;
	u64 ready_at[KS0108_MAX_CHIPS];
	const struct ks0108_strobe *next;
	const struct ks0108_strobe *end;
};

void ks0108_stream_init(struct ks0108_stream *stream, u32 byte_ns, u32 busy_ns);
bool ks0108_stream_prefers_runs(const struct ks0108_stream *stream);
size_t ks0108_stream_fill(struct ks0108_stream *stream, u8 *bytes, size_t room);

#endif
