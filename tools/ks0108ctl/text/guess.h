/* SPDX-License-Identifier: GPL-2.0 */
/* Telling the encoding of text that does not name it. */
#ifndef KS0108CTL_TEXT_GUESS_H
#define KS0108CTL_TEXT_GUESS_H

#include "base/util.h"

/*
 * Returns a name for iconv, or NULL if no reading is clearly right. Text that is plainly UTF-8
 * but damaged gives "UTF-8", so that decoding it reports the place.
 */
const char *guess_charset(const uint8_t *bytes, size_t size);

#endif
