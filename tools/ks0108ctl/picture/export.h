/* SPDX-License-Identifier: GPL-2.0 */
/* Saving a picture to a file or printing it on the terminal. */
#ifndef KS0108CTL_PICTURE_EXPORT_H
#define KS0108CTL_PICTURE_EXPORT_H

#include "picture/image.h"

enum format {
	FORMAT_PBM,
	FORMAT_PNG,
	FORMAT_TERMINAL,
	FORMAT_BRAILLE,
};

#define FORMAT_CHOICES "pbm|png|terminal|braille"

#define FORMAT_HELP \
	"      --format FORMAT  pbm (binary, 1 = lit), png (white = lit), terminal or\n" \
	"                       braille; the default follows the file's name\n"

/* The format that --format @name asks for, else the one that suits @path. Both may be NULL. */
enum format export_format(const char *name, const char *path);
/* With no @path, or "-", this writes to standard output. */
void export_image(const struct image *image, enum format format, const char *path);

#endif
