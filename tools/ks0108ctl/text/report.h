/* SPDX-License-Identifier: GPL-2.0 */
/* Warnings of text that does not show as it should. A live text gets each only once. */
#ifndef KS0108CTL_TEXT_REPORT_H
#define KS0108CTL_TEXT_REPORT_H

#include "base/charset.h"

/* Missing characters get a warning each, up to this many. */
#define MISSING_NAMED 5

/* @line counts from 1, or is 0 in a live text. Returns false if @c is past MISSING_NAMED. */
bool report_missing(uint32_t c, size_t line);
/* Returns false if these characters need joining or reordering, which the tool does not do. */
bool report_shaping(const uint32_t *chars, size_t length);
/* A character for a message: a space and itself, or nothing if it would upset a terminal. */
const char *report_glyph(uint32_t c);

#endif
