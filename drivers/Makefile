# SPDX-License-Identifier: GPL-2.0

# Outside the kernel tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_FB_KS0108 := m
endif

obj-$(CONFIG_FB_KS0108) += ks0108fb.o

# bus.o is first so that compat.h names a missing option before other errors follow from it.
ks0108fb-y := $(addprefix panel/,bus.o config.o convert.o debugfs.o lines.o panel.o plan.o \
	      power.o readback.o scroll.o sysfs.o worker.o)
ks0108fb-y += $(addprefix fbdev/,device.o draw.o mmap.o mode.o) platform.o

# define_trace.h looks for trace.h on the include path.
CFLAGS_panel/panel.o := -I$(src)/panel
