/* SPDX-License-Identifier: GPL-2.0 */
/* Characters cut in half, as by "cut -c", "head -c" or printf's "%.8s", which count bytes. */
#ifndef KS0108CTL_DECODE_CUT_H
#define KS0108CTL_DECODE_CUT_H

#include "base/util.h"

struct cuts {
	size_t count;
	size_t first_line;
	bool at_end;		/* one is the end of the text, with no line end after it */
};

/*
 * These take the halves out of @bytes, and return the new size. They leave other damage alone.
 * In UTF-8 a half may be anywhere next to ASCII; in GBK it shows only at the end of a line.
 */
size_t cut_mend_utf8(uint8_t *bytes, size_t size, struct cuts *cuts);
size_t cut_mend_gbk(uint8_t *bytes, size_t size, struct cuts *cuts);

#endif
