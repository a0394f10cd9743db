# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: panels that all probe at once, and then a crash.

modprobe -qa lcd-sim fixed gpio_backlight gpio-pca953x fb-poke
sim sim-flushing 'table 1 2 4 0; unwire 15; busy 60000'
sim sim-unpowered 'tolerant; supply 5000000'
modprobe ks0108fb

# Each strobes first after its wait for the reset, which is 120 ms.
starts=$(for name in console picture blanked inverted crashing; do
	sim_stat "sim-$name" first_strobe_ns
done | sort -n)
check "no panel's probe waits for another's" \
	test $(($(echo "$starts" | tail -n1) - $(echo "$starts" | head -n1))) -lt 120000000

check "the kernel logged no warning" kernel_log_clean
crash "$CRASH" || dmesg | tail -n 30 | sed 's/^/# /'
