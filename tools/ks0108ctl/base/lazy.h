/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Libraries that are loaded when first used, so that the other commands start no slower for them.
 * Each is also in the Makefile's lazy_libraries, from which a package gets its dependencies.
 */
#ifndef KS0108CTL_BASE_LAZY_H
#define KS0108CTL_BASE_LAZY_H

struct lazy_library {
	const char *file, *package;
	void *handle;
};

/* Exits, naming the package, if the library is not installed. */
void *lazy_symbol(struct lazy_library *library, const char *name);

/* @function, with the type that the library's header gives it. */
#define LAZY(library, function) ((__typeof__(function) *)lazy_symbol(library, #function))

#endif
