/* SPDX-License-Identifier: GPL-2.0 */
/* What a command learns of its terminal and its encoding from the environment. */
#ifndef KS0108CTL_TERMINAL_ENVIRONMENT_H
#define KS0108CTL_TERMINAL_ENVIRONMENT_H

#include "base/util.h"

/* Changes our own, for the command to inherit. The locale is left alone unless we read @utf8. */
void environment_prepare(bool utf8);

#endif
