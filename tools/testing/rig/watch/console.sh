# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: a shell on the panel's console, and requests to watch.c.

# console_shell: runs until the shell exits.
console_shell() {
	PS1='# ' TERM=linux setsid sh -c 'cd; exec sh </dev/tty1 >/dev/tty1 2>&1'
}

# settle: wait for the console's output, and for the glass.
settle() {
	sleep 1
	dd if=/dev/null of=/dev/fb0 conv=notrunc,fsync 2>/dev/null
}

# glass_shows FILE NAME: a result, from comparing the glass with a file; see watch-PANEL.c.
glass_shows() {
	echo "@glass $(od -An -v -tx1 "$1" | tr -d ' \n') $2"
}
