// SPDX-License-Identifier: GPL-2.0
#include <dlfcn.h>

#include "base/lazy.h"
#include "base/util.h"

void *lazy_symbol(struct lazy_library *library, const char *name)
{
	void *symbol;

	if (!library->handle)
		library->handle = dlopen(library->file, RTLD_LAZY);
	symbol = library->handle ? dlsym(library->handle, name) : NULL;
	if (!symbol)
		die(STATUS_FAILED, "%s; run 'sudo apt install --no-remove %s'", dlerror(),
		    library->package);
	return symbol;
}
