# SPDX-License-Identifier: GPL-2.0
# The last 60 numbers of readings.txt, one a line, for "ks0108ctl show --follow".
set terminal png tiny size 192,64
set output 'chart.png'
set margins 5, 0.5, 0.6, 0.6
set border 3
unset key
unset xtics
set ytics 10 nomirror
plot '< tail -n 60 readings.txt' with lines linetype -1
