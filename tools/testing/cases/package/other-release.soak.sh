#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each way of installing, upgraded from the release that "make test-package" gives to the other.
VERSION_EARLIER=1.0.0 sh -eu "$TESTING/cases/package/deb.package.sh"
VERSION_EARLIER=1.1.0 sh -eu "$TESTING/cases/package/git.package.sh"
