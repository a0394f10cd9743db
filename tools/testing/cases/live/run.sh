# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# shellcheck disable=SC2016 # commands for the shell that the tool runs
# ks0108ctl run, with printf and sh for its programs.

: "${live=}"

# prints OUTPUT TEXT [OPTION]...: the terminal's screen is that of the still TEXT.
prints() {
	output=$1 text=$2
	shift 2
	still "$text" "$@" && draws want.pbm run --font default "$@" -- printf '%b' "$output"
}

# says COMMAND TEXT FONT [OPTION]...
says() {
	command=$1
	still "$2" --font "$3"
	shift 3
	draws want.pbm run "$@" sh -c "$command"
}

# grounds OUTPUT PATTERN: which of the first row's cells are lit; the other row is left black.
grounds() {
	exits 0 '' run -s 48x32 -o got.pbm --font default printf '%b' "$1" &&
		same "$(pamcut -height 1 got.pbm | pamscale -quiet -nomix -xsize 6 -ysize 1 |
			pamtopnm -plain | tail -n 1)" "$2"
}

# The gaps of an 8: its two eyes and the ground round it.
unlit_areas() {
	pnminvert "$1" | pnmpad -black -left 1 -right 1 -top 1 -bottom 1 |
		convert - -define connected-components:verbose=true -connected-components 4 null: |
		grep -c 'gray(0)'
}

bold_is_legible() {
	exits 0 '' run -s 16x16 -o plain.pbm --font "$1" printf 8 &&
		exits 0 '' run -s 16x16 -o bold.pbm --font "$1" printf '\033[1m8' &&
		same "$(unlit_areas bold.pbm)" 3 && "$2" cmp plain.pbm bold.pbm
}

cursor_shows() {
	start run -s 192x64 -o live.pbm --font default sh -c 'printf a; read -r _; tput civis; read -r _'
	still a
	pbmmake -black 8 2 | pnmpaste -and - 8 14 want.pbm >cursor.pbm
	eventually cmp cursor.pbm live.pbm && echo >&3 && comes a && eventually sleeps &&
		echo >&3 && ends 0
}

passes_signal() {
	start run -s 192x64 -o live.pbm --font default --no-cursor \
		sh -c 'trap "printf got; exit 7" "$0"; printf "set "; while :; do sleep 0.1; done 2>&-' "$1"
	comes set && kill -s "$1" "$live" && ends 7 && comes 'set got'
}

split_character() {
	start run -s 192x64 -o live.pbm --font default --no-cursor \
		sh -c 'printf "a\346\270"; read -r _; printf "\251\033[7"; read -r _; printf "m\033[mb"'
	comes a && echo >&3 && comes a温 && echo >&3 && ends 0 && comes a温b
}

# The outer run is the user's terminal, which is to be as it was afterwards.
on_a_terminal() {
	start run -s 192x64 -o outer.pbm sh -c 'stty -g >before; "$@"; echo $? >status; stty -g >after' \
		sh "${ctl:?}" run -s 192x64 -o live.pbm --font default --no-cursor cat
	comes ' ' && printf x >&3 && comes x && printf '\003' >&3 && ends 0 &&
		same "$(cat status)" 130 && cmp before after
}

scrolls_late() {
	start run -s 192x64 -o live.pbm --font default sh -c 'seq 4; read -r _; echo 5; read -r _'
	comes '1\n2\n3\n4' && echo >&3 && comes '2\n3\n4\n5' && echo >&3 && ends 0
}

# arrows CODES HEX: what Up sends after them.
arrows() {
	start run -s 192x64 -o live.pbm --font default --no-cursor \
		sh -c 'printf "$0>"; head -n 1 | od -An -N3 -tx1 | tr -d " "' "$1"
	comes '>' && printf '\033[A\n' >&3 && ends 0 && comes ">$2"
}

# An interactive bash ignores SIGTERM, and gets no Ctrl-D.
hangs_up() {
	start run -s 192x64 -o live.pbm --font default --no-cursor env PS1=ready bash --norc
	exec 3>&-
	comes ready && shell=$(pgrep -P "$live") && kill "$live" &&
		eventually fails grep -q '^State:.*[RS] ' "/proc/$shell/status" && ends 129
}

# The user's terminal, which is the outer run, turns Ctrl-C into a signal for the inner one.
hangs_up_on_ctrl_c() {
	start run -s 192x64 -o outer.pbm sh -c 'exec "$@" </dev/null' \
		sh "$ctl" run -s 192x64 -o live.pbm --font default --no-cursor \
		sh -c 'trap "" INT; printf ready; exec sleep 60'
	comes ready && printf '\003' >&3 && ends 129
}

# The inner tool prints its pictures to a pipe that nobody reads.
survives_sigpipe() {
	exits 0 '' run -s 64x16 sh -c 'stty -g >before; { "$@"; echo $? >status; } | :; stty -g >after' \
		sh "$ctl" run -s 64x16 sh -c 'while date +%N; do :; done' &&
		same "$(cat status)" 141 && cmp before after
}

without_input() {
	"$@" <&-
}

fed() {
	input=$1
	shift
	printf '%b' "$input" | "$@"
}

full='温度 25°C, ├─┤ Hg|_y 😀!\n天地玄黄宇宙洪荒日月盈亏\ne\0314\0201 q\0314\0207\ta\nЖук αβγ'
check "run: a screen is what text draws" prints "$full" "$full"
check "run: it wraps and scrolls" prints "$(seq -s '' 10 69)" "$(seq -s '' 22 69)"
check "run: the last line feed costs no row" prints '1\n2\n3\n4\n' '1\n2\n3\n4'
check "run: nor with codes after it" prints '1\n2\n3\n4\n\033(B\033[m\033[?25h' '1\n2\n3\n4'
check "run: an empty line does" prints '1\n2\n3\n4\n\n' '2\n3\n4'
check "run: nor on a character module" cells_end '|a   |/|b   |' run --cells 4x2 printf 'a\nb\n'
check "run: nor while it runs" scrolls_late
check "run: --invert" prints ab ab --invert
check "run: cursor movement and erasing" prints 'junk\033[2J\033[2;3Hb\033[Ha-\033[2b' 'a---\n  b'
check "run: line drawing" prints '\033(0lqk\033(B' '┌─┐'
check "run: a full-screen program's last screen stays" prints 'a\033[?1049h\033[Hb\033[?1049l' b
check "run: unless more is printed" prints 'a\033[?1049h\033[Hb\033[?1049lc' ac
check "run: modes that share a code" prints 'a\033[?25;1049h\033[Hb\033[?2004;1049l' b
check "run: which libvterm obeys too" prints 'a\033[?25;1049h\033[Hb\033[?2004;1049lc' ac
check "run: the arrow keys' mode among them" arrows '\033[?2004;1h' 1b4f41
check "run: and its end" arrows '\033[?1h\033[?1;2004l' 1b5b41
check "run: codes that would crash libvterm" \
	prints "\033[5b\033[$(seq -s ';' 40)m\0302\0205a" a
check "run: decomposed kana, at the edge too" \
	prints "$(printf '%022d' 0)か\0343\0202\0231" "$(printf '%022d' 0)が"
check "run: 24x4 cells in the default font" says 'stty size' '4 24' default --font default
check "run: 38x9 with no --font" says 'stty size' '9 38' 5x7
echo a温度 >chinese.txt
check "run: which grows for Chinese, and tells the command" says \
	'trap "stty size; exit" WINCH; cat chinese.txt; while :; do sleep 0.1; done' 'a温度\n4 24' default
check "run: the terminal is the command's own" says 'echo "$TERM" >/dev/tty' xterm 5x7
check "run: the locale has UTF-8" says 'locale charmap' UTF-8 5x7
check "run: --encoding" says 'printf "\316\302"' 温 default -e GBK
check "run: a missing glyph is reported" exits 0 'no glyph for U\+6E29' \
	run -s 64x16 --font 5x8 echo -n 温

check "run: reverse video" grounds ' \033[7m  \033[m ' 011000
check "run: a light bar on black" grounds ' \033[30;46m  \033[m ' 011000
check "run: a dark bar on black" grounds ' \033[37;44m  \033[m ' 011000
check "run: a red button in a grey window on blue" \
	grounds '\033[44m \033[47m \033[41m \033[47m  \033[44m ' 010110
check "run: a cyan bar in a grey window" grounds '\033[47m  \033[46m \033[47m   ' 110111
check "run: bold is thicker, and an 8 keeps its eyes" bold_is_legible default fails
check "run: in a small font it stays as it is" bold_is_legible 4x6 command
check "run: the cursor shows and hides; idle" cursor_shows
check "run: a character and a code are split" split_character

check "run: the exit status" exits 42 '' run -s 64x16 sh -c 'exit 42'
check "run: death by a signal" exits 137 '' run -s 64x16 sh -c 'kill -KILL $$'
rm -f none.pbm
check "run: no such command" exits 127 'cannot run nonesuch' run -s 64x16 -o none.pbm nonesuch
check "run: nothing is drawn then" test ! -e none.pbm
check "run: no command" exits 2 'name the command' run -s 64x16
check "run: no room" exits 2 'no room for a terminal' run -s 8x8 --font default true
for signal in INT TERM HUP USR1; do
	check "run: SIG$signal is passed on" passes_signal $signal
done
check "run: standard input, to its end" fed 'b\na' says sort 'a\nb' 5x7
check "run: a closed one" without_input says 'cat; echo end' end 5x7
check "run: a command that ignores SIGTERM is hung up on" hangs_up
check "run: or Ctrl-C, when it has no keys" hangs_up_on_ctrl_c
check "run: SIGPIPE leaves the user's terminal as it was" survives_sigpipe
check "run: much of it" fed "$(seq 9000)\n" says 'wc -l' 9000 5x7
check "run: keys from a terminal, Ctrl-C among them" on_a_terminal
check "run: a process left behind does not hold it" \
	says 'trap "" HUP; exec 3<&0; cat <&3 >/dev/null 2>&1 & echo hi' hi 5x7
check "run: on a character module" cells_end '|+-+ |/|ｶﾞ/é|' run --cells 4x2 printf '┌─┐\nガ/é'

still 'y\ny\ny\ny'
check "run: memory is constant under yes" \
	bounded : want.pbm run --font default sh -c 'yes | head -c 400000'
still "$(printf '%077d' 0)"
check "run: and under an endless line" \
	bounded : want.pbm run --font default sh -c "head -c 3000005 /dev/zero | tr '\\0' 0"
check "run: at most 30 pictures a second" paced : run seq 50000

# shellcheck source=tools/testing/cases/live/run-screens.sh
. "$TESTING/cases/live/run-screens.sh"
