/* SPDX-License-Identifier: GPL-2.0 */
/* What is installed: the running kernel's modules, and the driver's own scripts. */
#ifndef KS0108CTL_DIAGNOSE_INSTALLED_H
#define KS0108CTL_DIAGNOSE_INSTALLED_H

#include "base/util.h"

#define INSTALL_ADVICE "Install the driver and its overlays, as install.md says, and reboot."

/* The folder of next-steps and firmware-overlays, or NULL. */
const char *installed_scripts(void);
/* What "uname -r" prints. */
const char *kernel_release(void);
/* False once an upgrade has removed them. */
bool kernel_has_modules(void);
/* The module that udev would load for a device in sysfs, to be freed; or NULL. */
char *module_for_device(const char *device);
bool module_is_installed(const char *name);

#endif
