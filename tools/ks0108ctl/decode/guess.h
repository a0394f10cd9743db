/* SPDX-License-Identifier: GPL-2.0 */
/* Telling the encoding of text that does not name it. */
#ifndef KS0108CTL_DECODE_GUESS_H
#define KS0108CTL_DECODE_GUESS_H

#include "base/util.h"

/* Both are names for iconv. */
struct guess {
	const char *charset;	/* NULL if no reading is clearly right */
	const char *rival;	/* if not NULL, a reading that may be the right one instead */
};

/* Text that is plainly UTF-8 but damaged gives "UTF-8", so that decoding it reports the place. */
struct guess guess_charset(const uint8_t *bytes, size_t size);
/* The encoding that a byte-order mark gives, or NULL. The mark decodes to U+FEFF. */
const char *guess_from_mark(const uint8_t *bytes, size_t size);
/* Whether more bytes could yet give a byte-order mark, or another one. */
bool guess_may_be_mark(const uint8_t *bytes, size_t size);
/* Warns, if @guess has a rival, that the text called @name may be misread. */
void guess_report(struct guess guess, const char *name);

#endif
