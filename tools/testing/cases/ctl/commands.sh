# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The command line, output files, the pattern, and what is installed with the tool.

# The manual page has the command and every option in its help.
documented() {
	exits 0 '' "$1" --help && grep -q "^Usage: ks0108ctl $1" stdout || return
	sed 's/\\-/-/g' "$CTL_SOURCE/ks0108ctl.1" >manual
	grep -q "^.SS $1" manual || return
	grep -o -- '--[a-z-]*' stdout | while read -r option; do
		grep -q -- "$option" manual || { echo "the manual lacks $option" && return 1; }
	done
}

# completes WANT WORD...
completes() {
	completion=$1
	shift
	bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _ks0108ctl
		echo "${COMPREPLY[*]}"' "$CTL_SOURCE/ks0108ctl.bash" "${ctl:?}" "$@" >completed
	cat completed
	[ "$(cat completed)" = "$completion" ]
}

# A write that fails half way: the limit is one block, and the picture is larger.
survives_full_disk() {
	mkdir full && echo older >full/out.pbm || return
	(ulimit -f 1 && exits 1 'cannot write full/out.pbm' pattern -s 256x64 -o full/out.pbm) &&
		[ "$(ls -A full)" = out.pbm ] && grep -qx older full/out.pbm
}

follows_link() {
	echo older >real.pbm && chmod 640 real.pbm && ln -s real.pbm link.pbm &&
		exits 0 '' pattern -s 192x64 -o link.pbm && [ -L link.pbm ] &&
		cmp real.pbm pattern.pbm && [ "$(stat -c %a real.pbm)" = 640 ]
}

prints() {
	printed=$1
	shift
	exits 0 '' "$@" && [ "$(cat stdout)" = "$printed" ]
}

# numbers FILE TO-GLASS BACK: a checksum of each chip's number, in the order of the glass.
numbers() {
	for left in 0 64 128 192; do
		pamflip "$2" "$1" | pamcut -left $left -width $((left < 192 ? 64 : 48)) |
			pamflip "$3" >chip.pbm
		read -r chip_width chip_height <<-END
			$(sed -n '2{p;q}' chip.pbm)
		END
		pamcut $((chip_width / 2 - 6)) $((chip_height / 2 - 1)) 12 20 chip.pbm | cksum
	done
}

# turns DEGREES SIZE TO-GLASS BACK
turns() {
	exits 0 '' pattern -s "$2" --rotation "$1" -o turned.pbm &&
		numbers turned.pbm "$3" "$4" | cmp - upright
}

# psf_is NAME WIDTH HEIGHT: a PSF2 font of 256 glyphs with a Unicode table.
psf_is() {
	[ "$(od -An -w20 -tu4 -j12 -N20 "$CTL_FONTS/ks0108-$1.psf" | xargs)" = "1 256 $3 $3 $2" ]
}

"$ctl" --help >help
check "--help names the exit codes" grep -q '4 input refused' help
commands=$(sed -n 's/^  \([a-z]\+\) .*/\1/p' help)
check "and the commands" [ "$(echo "$commands" | wc -l)" -ge 8 ]
for command in $commands; do
	check "$command has help, and the manual page has its options" documented "$command"
done
check "no command" exits 2 '^Usage'
check "an unknown command" exits 2 "unknown command 'paint'" paint
check "an unknown option" exits 2 'unknown option --colour' text --colour
check "text that starts with a dash gets a hint" exits 2 'put -- before' text -5C
check "and is drawn after --" exits 0 '' text -s 64x16 -- -5C
check "a missing value" exits 2 '--font needs a value' text --font
check "a wrong choice lists the right ones" exits 2 'left.center.right' text --align up a
for size in 192 0x64 192x64x1 99999999999999999999x1; do
	check "--size $size is refused" exits 2 'WIDTHxHEIGHT' pattern --size $size
done
check "words and --file together" exits 2 'not both' text -s 8x8 --file a b
check "a device that is no panel" exits 3 "/dev/null: not a KS0108 panel.*list" -d /dev/null clear
check "a device that is not there" exits 3 'nowhere: No such file' list --device ./nowhere
check "a console font that is not there" exits 4 '9x99: no such console font' \
	console -d /dev/null --font 9x99
check "a console font of the wrong kind" exits 4 'not a PSF font' console -d /dev/null --font "$ctl"

"$ctl" pattern -s 192x64 -o pattern.pbm
"$ctl" pattern -s 192x64 -o pattern.PNG
pngtopam pattern.PNG | pgmtopbm -threshold | pnminvert >from-png.pbm
check "a PNG has white where the PBM has 1" cmp from-png.pbm pattern.pbm
check "both show as they were saved" draws pattern.pbm show pattern.PNG
"$ctl" pattern -s 192x64 -o - >piped.pbm
check "--output - is standard output" cmp piped.pbm pattern.pbm
echo 'P1 4 4 1010 0110 0000 0001' >dots.pbm
check "the terminal gets half blocks" prints "$(printf '▀▄█ \n   ▄')" show -s 4x4 dots.pbm
check "or braille" prints '⠑⢃' show -s 4x4 --format braille dots.pbm
check "a format that we cannot write" exits 2 'cannot write .jpg' pattern -s 8x8 -o a.jpg
check "a folder that is not there" exits 1 'cannot write no/a.pbm' pattern -s 8x8 -o no/a.pbm
check "a failed write leaves the older file and no other" survives_full_disk
check "a link and the file's mode survive" follows_link

pamcut 1 1 190 62 pattern.pbm | pnmpad -black -left 1 -right 1 -top 1 -bottom 1 >framed.pbm
check "the pattern lights the whole edge" cmp framed.pbm pattern.pbm
pamcut 1 1 6 6 pattern.pbm >corner.pbm
check "and fills the top left corner" lit_between corner.pbm 36 36
"$ctl" pattern -s 240x64 -o wide.pbm
numbers wide.pbm -null -null >upright
check "four chips have four numbers" [ "$(sort -u upright | wc -l)" = 4 ]
check "the numbers stay on their chips at 90 degrees" turns 90 64x240 -cw -ccw
check "at 180 degrees" turns 180 240x64 -r180 -r180
check "at 270 degrees" turns 270 64x240 -ccw -cw

check "completion of commands" completes 'show' sh
check "completion of options" completes '--follow --for --font --font-size --format' -d /dev/fb1 text --fo
check "completion of values" completes 4x6 console --font 4
check "completion of the command to run" completes qrencode run --font 5x8 -- qrencod
check "and not of our options after it" completes '' run top --fo
for size in 6x8 5x8 5x7 4x6; do
	check "the $size console font is built" psf_is $size "${size%x*}" "${size#*x}"
done
