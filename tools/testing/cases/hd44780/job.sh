# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# In the guest: a character module through the kernel's driver, the tool and the probe.
# shellcheck source=tools/testing/cases/hd44780/lib.sh
. /hd44780/lib.sh

# used PATH...: the instructions that the model counted on these paths.
used() {
	for path; do cat "/tmp/used-$path"; done |
		awk '$2 { print substr($1, 6) }' | sort -u | xargs
}

rig_up
load_unbound hd44780
cd /tmp || exit

# shellcheck source=tools/testing/cases/hd44780/driver.sh
. /hd44780/driver.sh
# shellcheck source=tools/testing/cases/hd44780/tool.sh
. /hd44780/tool.sh
# shellcheck source=tools/testing/cases/hd44780/live.sh
. /hd44780/live.sh
# shellcheck source=tools/testing/cases/hd44780/probe.sh
. /hd44780/probe.sh
unplug

check "no rule was broken from any bind to its unbind" same "$(cat /tmp/broken)" ''
echo "# through the kernel: $(used kernel)"
echo "# by the probe: $(used probe)"
check "between the two paths every instruction is used" same "$(used kernel probe)" \
	"$(sed -n 's/^used_\([a-z_]*\).*/\1/p' "$HD_SIM/stats" | sort | xargs)"
check "the table has 14 rows" same "$(used kernel probe | wc -w)" 14
