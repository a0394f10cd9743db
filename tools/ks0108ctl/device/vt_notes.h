/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the kernel does not remember: why a terminal is where it is. The notes last until the next
 * boot, and only root's are kept.
 */
#ifndef KS0108CTL_DEVICE_VT_NOTES_H
#define KS0108CTL_DEVICE_VT_NOTES_H

#include <stdbool.h>

enum vt_note {
	VT_NOTE_PANEL,		/* 'console on' put the terminal on the panel of this name */
	VT_NOTE_FONT,		/* and gave it the font in this file */
	VT_NOTE_PAUSED,		/* the terminal was paused for a picture */
	/* These are about no one terminal, and take VT_ALL. */
	VT_NOTE_OFF,		/* 'console off' for this panel came after the last 'console on' */
	VT_NOTE_STAND_IN,	/* the panel of this name has the console for want of a monitor */
};

#define VT_ALL 0

/* Waits for any other process that moves terminals, and keeps them out until this one ends. */
void vt_notes_lock(void);
/* A @text of NULL removes the note. */
void vt_note_set(enum vt_note note, int vt, const char *text);
/* The text, to be freed, or NULL. */
char *vt_note_get(enum vt_note note, int vt);
/* Whether there is such a note and, unless @text is NULL, it says that. */
bool vt_note_is(enum vt_note note, int vt, const char *text);

#endif
