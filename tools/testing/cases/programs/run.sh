# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For suites: Debian's own programs in the guest, run as Documentation/programs.md says.

# The pictures come from netpbm, which shares nothing with the driver or the model.
make_pictures() {
	need netpbm
	pgmnoise -randomseed=1 192 64 | pgmtopbm -threshold >picture.pbm
	# In a PBM 1 is black, and in the model's glass it is lit.
	pnminvert picture.pbm >lit.pbm
	ppmtoppm <picture.pbm >picture.ppm
	pnmtopng picture.pbm >picture.png
	pbmtoxbm picture.pbm >picture.xbm
	awk 'BEGIN { print "P1 192 64"; for (i = 0; i < 192 * 64; i++) print i % 192 == int(i / 192) }' |
		pamtopnm >diagonal.pbm
}

# run_apps NAME PACKAGE...: run the function NAME of apps/job.sh.
run_apps() {
	vm_new "apps-$1"
	# shellcheck disable=SC2034 # for vm.sh
	VM_APPEND="APPS=$1"
	shift
	vm_rig
	vm_packages "$@"
	(cd "$GUEST/root" && make_pictures)
	cp "$TOP/Documentation/programs.md" "$TOP"/Documentation/examples/* "$GUEST/root"
	"${K_CROSS}gcc" -Wall -Wextra -Werror -O2 -static -o "$GUEST/root/draw" "$GUEST/root/draw.c"
	vm_run "$TESTING/cases/programs/job.sh"
}
