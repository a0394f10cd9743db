/* SPDX-License-Identifier: GPL-2.0 */
/* Lines of config.txt that do not say what their writer meant. */
#ifndef KS0108CTL_DIAGNOSE_LINES_H
#define KS0108CTL_DIAGNOSE_LINES_H

#include "board/config.h"

/* For a line's number and file. */
#define LINE "line %u of %s"

struct kind;

/* Whether it loads an overlay for @kind; NULL stands for both. */
bool line_loads(const struct config_line *line, const struct kind *kind);
/* Why the firmware cannot read all of the line, and the remedy, to be freed; or NULL. */
char *line_fault(const struct config_line *line);

#endif
