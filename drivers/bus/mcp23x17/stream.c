// SPDX-License-Identifier: GPL-2.0
/*
 * Strobes as bytes for ports A and B in turn. Pure: no locks, no I/O, no clock.
 *
 * A byte takes at least 800 ns, and its pins follow within 500 ns. So what
 * moves in different bytes is at least 300 ns apart, which covers every set-up
 * and hold time, and the edges of E are at least 1100 ns apart. All that is
 * left to do is to keep the order, and to count bytes while a chip is busy:
 *
 *	port A	E falls		(selects, D/I)		E rises		E falls
 *	port B		data			(same)		same
 *
 * Every rule is a minimum, so a slower clock or a gap can do no harm.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "stream.h"

/* An output is valid within this long of its byte. */
#define MCP23X17_OUTPUT_NS	500

#define KS0108_PORT_A		0x00ff
#define KS0108_PORT_B		0xff00

/**
 * ks0108_stream_init() - prepare a stream
 * @stream: with the fields up to @stream->active_low set
 * @byte_ns: the least time that a byte takes on the wire; 800 or more
 * @busy_ns: the least time between two writes to a chip
 */
void ks0108_stream_init(struct ks0108_stream *stream, u32 byte_ns, u32 busy_ns)
{
	unsigned int i;

	for (i = 1; i < ARRAY_SIZE(stream->pins_of); i++)
		stream->pins_of[i] = stream->pins_of[i & (i - 1)] | stream->data[__ffs(i)];

	stream->address = stream->rs;
	for (i = 0; i < KS0108_MAX_CHIPS; i++)
		stream->address |= stream->selects[i];
	stream->moving = stream->address | stream->pins_of[0xff];
	stream->busy_bytes = DIV_ROUND_UP(busy_ns + MCP23X17_OUTPUT_NS, byte_ns);
}

/**
 * ks0108_stream_prefers_runs() - tell whether the chips are better served one after the other
 * @stream: the stream
 *
 * A strobe is four bytes, or six if it moves a select on the port of E.
 *
 * Return: true if a strobe that turns to another chip outlasts the busy time anyway.
 */
bool ks0108_stream_prefers_runs(const struct ks0108_stream *stream)
{
	u16 port = stream->enable & KS0108_PORT_A ? KS0108_PORT_A : KS0108_PORT_B;

	return stream->busy_bytes <= (stream->address & ~stream->rs & port ? 6 : 4);
}

/* The levels while @strobe is set up, and in @ready_at the byte from which its E may fall. */
static u16 ks0108_stream_aim(const struct ks0108_stream *stream, const struct ks0108_strobe *strobe,
			     u16 levels, u64 *ready_at)
{
	unsigned int chips;

	levels = (levels & ~(stream->moving | stream->enable)) | stream->pins_of[(u8)strobe->word];
	if (strobe->word & KS0108_DATA)
		levels |= stream->rs;

	*ready_at = 0;
	for (chips = strobe->chips; chips; chips &= chips - 1) {
		levels |= stream->selects[__ffs(chips)];
		*ready_at = max(*ready_at, stream->ready_at[__ffs(chips)]);
	}

	return levels;
}

/**
 * ks0108_stream_fill() - encode the next message
 * @stream: with strobes from @stream->next to @stream->end
 * @bytes: receives the message, which begins with port A
 * @room: its most bytes, at least 2. A message may end anywhere in a strobe.
 *
 * E rises only over a complete word. If the message breaks off, whoever lowers
 * E therefore finishes a strobe that was meant.
 *
 * Return: the message's length; 0 if there are no strobes left.
 */
size_t ks0108_stream_fill(struct ks0108_stream *stream, u8 *bytes, size_t room)
{
	const u16 enable = stream->enable, active_low = stream->active_low;
	u16 levels = stream->levels;
	size_t length = 0;

	while (stream->next < stream->end && length < room) {
		u64 ready_at;
		u16 wanted = ks0108_stream_aim(stream, stream->next, levels, &ready_at);
		/* Where in this message E may fall. */
		size_t earliest = ready_at - min(ready_at, stream->bytes);
		bool fell = false;
		unsigned int chips;

		for (; !fell && length < room; length++) {
			unsigned int shift = length % 2 * 8;
			u16 port = KS0108_PORT_A << shift;

			if (!(levels & enable)) {
				u16 moves = levels ^ wanted;

				levels ^= moves & port;
				/* Only data on its own port may move as E rises. */
				if (!(moves & (stream->address | ~port)))
					levels |= enable & port;
			} else if (enable & port && length >= earliest) {
				levels &= ~enable;
				fell = true;
			}
			bytes[length] = (levels ^ active_low) >> shift;
		}
		if (!fell)
			break;

		ready_at = stream->bytes + length - 1 + stream->busy_bytes;
		for (chips = stream->next++->chips; chips; chips &= chips - 1)
			stream->ready_at[__ffs(chips)] = ready_at;
	}

	stream->levels = levels;
	stream->bytes += length;

	return length;
}
