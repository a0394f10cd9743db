# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For suites: a kernel panic, and the glass that it leaves.

# said WORD NAME: the rest of those lines of the guest's, joined.
said() {
	sed -n "s/.*@$1 $2 //p" "$VM/output" | tr -d '\n'
}

shows_wanted() {
	[ -n "$(said wanted "$1")" ] && same "$(said glass "sim-$1")" "$(said wanted "$1")"
}

# run_panic NAME KERNEL [LINE|clock]: sysrq-c from a program, or where crash.c says.
run_panic() {
	vm_new "panic-$1" "$2"
	vm_overlay "$TESTING/cases/panic/panels.dts"
	quietly locked "$MODULES.lock" kbuild "$TESTING/rig/poke" "$MODULES/poke"
	vm_module fixed gpio_backlight gpio-pca953x "$MODULES/poke/fb-poke.ko"
	vm_programs cases/panic crash
	# shellcheck disable=SC2034 # for vm.sh
	VM_APPEND="fbcon=font:VGA8x8 console=tty1 CRASH=${3:-} panic=0 sysrq_always_enabled"
	# The panic's last line, or init's if there is none.
	VM_LAST_LINE='*[@ ]end*' vm_run "$TESTING/cases/panic/job.sh" >"$VM/output"
	grep -E '^(not )?ok |^#' "$VM/output"

	for name in console picture blanked inverted flushing crashing; do
		check "$1: the reason is on the panel '$name'" shows_wanted $name
		check "$1: no rule is broken there" grep "@state sim-$name broken=0 " "$VM/output"
	done
	check "$1: the blanked panel's backlight is on" grep '@state sim-blanked .* led=1' "$VM/output"
	check "$1: sleeping lines keep their picture" shows_wanted sleeping
	for name in sleeping unpowered; do
		check "$1: the $name panel is left alone" \
			same "$(said state sim-$name)" 'broken=0 led=0 written=0'
	done
	check "$1: the panic logs no warning" fails grep -E 'WARNING:|BUG:' "$VM/output"
}
