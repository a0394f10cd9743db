#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A PWM backlight; power-off and reboot with the console on an I2C expander's lines.
# shellcheck source=tools/testing/rig/lib/suite.sh
. "$TESTING/rig/lib/suite.sh"

for end in poweroff reboot; do
	vm_new "$end"
	vm_rig
	vm_overlay "$TESTING/cases/board/board.dts"
	vm_module pwm-bcm2835 pwm_bl
	VM_APPEND="console=tty1 END=$end"
	VM_LAST_LINE='*reboot: *' vm_run "$TESTING/cases/board/job.sh" >"$VM/output" && status=0 ||
		status=$?
	cat "$VM/output"
	check "$end gets to its end" same "$status" 0
	check "$end does not warn" fails grep -E 'WARNING:|BUG:|Call trace' "$VM/output"
done
