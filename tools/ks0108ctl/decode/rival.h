/* SPDX-License-Identifier: GPL-2.0 */
/* A few words can be sound in GBK and in another encoding too. */
#ifndef KS0108CTL_DECODE_RIVAL_H
#define KS0108CTL_DECODE_RIVAL_H

#include "base/charset.h"

/* An encoding in which @bytes, sound as GBK, make as much sense, or NULL. */
const char *rival_of_gbk(const uint8_t *bytes, size_t size);
/* Whether @bytes, as GBK, are two or more of the most familiar Hanzi and no others. */
bool rival_is_familiar_gbk(const uint8_t *bytes, size_t size);

enum oddness {
	ORDINARY,
	ODD,			/* people could write it, but hardly do */
	JUMBLE,			/* no language has it */
};

/* Some Chinese words in GBK are valid UTF-8 as well. This judges the UTF-8 reading. */
enum oddness rival_oddness(const struct text *text);

#endif
