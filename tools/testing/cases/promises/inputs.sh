# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The files that the transcripts name. They come from arithmetic, so every Debian makes the same.

# scramble COUNT: bytes with no short period.
scramble() {
	LC_ALL=C awk -v count="$1" 'BEGIN {
		for (i = 0; i < count; i++) {
			state = (state * 75 + 74) % 65537
			printf "%c", state % 255 + 1
		}
	}'
}

# scene WIDTH HEIGHT: ramps of three colours around a white disc.
scene() {
	awk -v w="$1" -v h="$2" 'BEGIN {
		print "P3", w, h, 255
		for (y = 0; y < h; y++)
			for (x = 0; x < w; x++)
				if ((3 * x - w) ^ 2 + (3 * y - h) ^ 2 < (h * h) / 2)
					print 255, 255, 255
				else
					print int(255 * x / w), int(255 * y / h), (x * y) % 256
	}'
}

make_inputs() {
	mkdir fonts
	scramble $((87 * 3008)) >fonts/HZK16
	scramble 4096 >fonts/ASC16
	cp /usr/share/fonts/X11/misc/5x8.pcf.gz fonts
	pcf2bdf -o fonts/6x10.bdf /usr/share/fonts/X11/misc/6x10.pcf.gz

	printf 'The quick brown fox jumps over the lazy dog.\r\nA\tB\n' >fox.txt
	for encoding in UTF-8 GBK UTF-16; do
		printf '液晶显示 LCD 温度25\n' | iconv -f UTF-8 -t $encoding >$encoding.txt
	done
	printf 'caf\351 \2605\n' >latin.txt

	scene 100 75 >small.ppm
	scene 300 80 >large.ppm
	ppmtopgm small.ppm >grey.pgm
	pnmtopng small.ppm >small.png
	pnmtopng -alpha grey.pgm small.ppm >alpha.png
	pnmtojpeg large.ppm >large.jpg
	{ printf 'P4\n192 64\n' && scramble 1536; } >noise.pbm
	ppmtobmp -quiet -bpp 24 small.ppm >small.bmp
	pbmtoxbm noise.pbm >noise.xbm
	pamtogif -quiet grey.pgm >grey.gif
	head -c 300 small.png >cut.png
}
