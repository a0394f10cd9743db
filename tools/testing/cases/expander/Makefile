# SPDX-License-Identifier: GPL-2.0
include ../../rig/kms/programs.mk
