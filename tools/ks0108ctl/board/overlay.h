/* SPDX-License-Identifier: GPL-2.0 */
/* The parameters that an overlay's file offers. */
#ifndef KS0108CTL_BOARD_OVERLAY_H
#define KS0108CTL_BOARD_OVERLAY_H

#include "base/util.h"

enum parameter_type {
	PARAMETER_UNKNOWN,	/* the file is missing or damaged */
	PARAMETER_NONE,
	PARAMETER_NUMBER,
	PARAMETER_OTHER,
};

enum parameter_type overlay_parameter(const char *path, const char *name);

#endif
