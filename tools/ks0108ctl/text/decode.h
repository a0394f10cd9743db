/* SPDX-License-Identifier: GPL-2.0 */
/* From text as people save it to plain code points. Knows nothing of fonts or panels. */
#ifndef KS0108CTL_TEXT_DECODE_H
#define KS0108CTL_TEXT_DECODE_H

#include "base/charset.h"

#define TEXT_MAX_BYTES (1024UL * 1024)

/*
 * The result is in NFC. Every kind of line end is '\n', and there are no invisible format
 * characters or colour codes, no spaces at the end of a line and no line ends at the end. Tabs and
 * other control characters stay. With no @encoding it is detected. These exit on bad input.
 */
struct text decode_file(const char *path, const char *encoding);
/* The words, with a space between them. */
struct text decode_arguments(int count, char *const *words, const char *encoding);

#endif
