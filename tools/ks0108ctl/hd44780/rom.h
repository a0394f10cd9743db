/* SPDX-License-Identifier: GPL-2.0 */
/* The two standard character ROMs of the HD44780. */
#ifndef KS0108CTL_HD44780_ROM_H
#define KS0108CTL_HD44780_ROM_H

#include "device/char_module.h"

#define ROM_CHOICES "a00|a02"

/* The character at @code, or 0 where there is none that the kernel's driver would print. */
uint32_t rom_character(enum rom rom, uint8_t code);
/* The code of @c or of a character that looks the same, or 0. */
uint8_t rom_code(enum rom rom, uint32_t c);
/* The variant of @code with a true descender, for the 5x10 font, or else @code. */
uint8_t rom_tall_code(enum rom rom, uint8_t code);
/* A code to stand in for @c: the same letter with no accent, or a question mark. */
uint8_t rom_stand_in(enum rom rom, uint32_t c);

#endif
