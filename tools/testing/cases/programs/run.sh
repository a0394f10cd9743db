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
	ppmtobmp -quiet -bpp 8 picture.ppm >picture.bmp
	pbmtoxbm picture.pbm >picture.xbm
	awk 'BEGIN { print "P1 192 64"; for (i = 0; i < 192 * 64; i++) print i % 192 == int(i / 192) }' |
		pamtopnm >diagonal.pbm
}

# vm_apps NAME PACKAGE...: a guest that runs the function NAME of job.sh.
vm_apps() {
	vm_new "apps-$1"
	# shellcheck disable=SC2034 # for vm.sh
	VM_APPEND="APPS=$1"
	shift
	vm_rig
	SUITE=${APPS_SUITE:-$SUITE} vm_packages "$@"
	(cd "$GUEST/root" && make_pictures)
	cp "$TOP/Documentation/programs.md" "$TOP"/Documentation/examples/* "$GUEST/root"
	"${K_CROSS}gcc" -Wall -Wextra -Werror -O2 -static -o "$GUEST/root/draw" "$GUEST/root/draw.c"
}

# run_apps NAME PACKAGE...
run_apps() {
	vm_apps "$@"
	vm_run "$TESTING/cases/programs/job.sh"
}
