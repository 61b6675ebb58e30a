#!/bin/bash
# SPDX-License-Identifier: MIT
# The backlight daemon keeps to legal duties, on stand-ins for both of Linux's interfaces.
# G104XCE-LM1 is advised to run at 190 to 210 Hz. Its minimum duty is 5%, and 20% from 1 kHz.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
cd "$scratch" || exit

build() {
	quietly cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -I"$root/include" \
		"$root/examples/backlight_daemon.c" "$@" "$PANELSPEC_BUILD/src/libpanelspec.a"
}

# expect TEXT: standard input has these words.
expect() {
	local got

	got=$(xargs)
	[ "$got" = "$1" ] || fail "expected '$1', but got '$got'"
}

build -o pwm-daemon "$root/tests/examples/sysfs_pwm.c" -Wl,--wrap=fopen
printf '100\n101\n1\n0\n' | ./pwm-daemon G104XCE-LM1 pwm 2>/dev/null |
	expect '0/5000000 5000000/5000000 250000/5000000 0/5000000'
echo 1 | PERIOD=10000000 DUTY=9000000 ./pwm-daemon G104XCE-LM1 pwm |
	expect '0/10000000 0/5000000 250000/5000000'

build -o daemon
mkdir backlight
echo 255 >backlight/max_brightness
echo linear >backlight/scale
quietly "$PANELSPEC_BUILD/panelspec" export G104XCE-LM1 --format table --output panel.bin
while read -r panel period_ns percent brightness; do
	quietly ./daemon "$panel" backlight "$period_ns" <<<"$percent"
	expect "$brightness" <backlight/brightness
done <<'CASES'
G104XCE-LM1 5000000 0 0
G104XCE-LM1 5000000 1 13
G104XCE-LM1 5000000 100 255
panel.bin 100000 1 51
CASES

refuses 'give PERIOD_NS' ./daemon G104XCE-LM1 backlight </dev/null
refuses 'give PERIOD_NS' ./daemon panel.bin . </dev/null
refuses 'not a period' ./daemon G104XCE-LM1 backlight 25000 </dev/null
echo non-linear >backlight/scale
refuses 'non-linear' ./daemon G104XCE-LM1 backlight 5000000 </dev/null
