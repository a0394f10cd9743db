/* SPDX-License-Identifier: GPL-2.0 */
/* Decoding text that comes in pieces, which may end in the middle of a character. */
#ifndef KS0108CTL_DECODE_STREAM_H
#define KS0108CTL_DECODE_STREAM_H

#include "base/charset.h"

#define STREAM_HELD 1024

typedef void stream_sink(void *context, uint32_t c);

struct stream {
	const char *name;
	stream_sink *sink;
	void *context;
	iconv_t decoder;	/* NULL until the encoding is certain */
	bool started;		/* it is too late for a byte-order mark */
	bool warned_of_doubt, warned_of_damage;
	/* Half a character or, with no @decoder, the line that is to be judged. */
	uint8_t held[STREAM_HELD];
	size_t count;
};

/* With no @encoding it is detected, line by line until one leaves no doubt. */
void stream_open(struct stream *stream, const char *name, const char *encoding, stream_sink *sink,
		 void *context);
/* Never fails: bad bytes become U+FFFD, with one warning. */
void stream_feed(struct stream *stream, const uint8_t *bytes, size_t size);
/* The likely reading of a line that is held back, to show for the time being. Free it. */
struct text stream_peek(const struct stream *stream);
/* Passes on what was held back. */
void stream_close(struct stream *stream);

#endif
