/* SPDX-License-Identifier: GPL-2.0 */
/* Conversion between bytes and code points, through iconv. */
#ifndef KS0108CTL_BASE_CHARSET_H
#define KS0108CTL_BASE_CHARSET_H

#include <iconv.h>

#include "base/util.h"

#define REPLACEMENT_CHAR 0xfffd

struct text {
	uint32_t *chars;
	size_t length;
};

enum decode_result { DECODE_OK, DECODE_INVALID, DECODE_TRUNCATED, DECODE_NO_CHARSET };

/*
 * Decodes as far as it can, into @text, which the caller frees whatever the result. @used, unless
 * NULL, gets the number of bytes that were sound.
 */
enum decode_result charset_decode(const char *charset, const uint8_t *bytes, size_t size,
				  struct text *text, size_t *used);
bool charset_is_known(const char *charset);
/* These exit if the system lacks @charset. */
iconv_t charset_decoder(const char *charset);
iconv_t charset_encoder(const char *charset);
/* The bytes of @c as a big-endian number, or 0 if the charset lacks it. */
uint32_t charset_encode(iconv_t encoder, uint32_t c);
/* The same for an encoder to GB2312, knowing the characters that its tables disagree on. */
uint32_t charset_encode_gb2312(iconv_t encoder, uint32_t c);
void text_free(struct text *text);

#endif
