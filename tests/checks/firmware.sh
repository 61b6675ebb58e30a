#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The bare-metal example, on an emulated Cortex-M3, switches each line on time; and it fits.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# G104XCE-LM1's minimum wait before each step, in microseconds, from its sections 3.2 and 6.2.
cycle='signal on 10000
backlight_supply on 450000
backlight_enable on 60000
backlight_pwm on 10000
backlight_pwm off 0
backlight_enable off 10000
backlight_supply off 10000
signal off 200000
vcc off 0'
printf '%s\n' 'duty_ns 250000' "code $((0774000))" 'vcc on 0' "$cycle" 'vcc on 600000' "$cycle" \
	>"$work/expected"

# With the generator's plan, with one made at boot, and with link-time optimisation.
for flags in -Werror '-Werror -DPLAN_AT_BOOT' '-Werror -flto'; do
	build=$work/plain
	[[ $flags != *lto ]] || build=$work/lto
	timeout 120 make -s -C examples/firmware -W main.c O="$build" EXTRA_CFLAGS="$flags" run \
		>"$work/trace"
	paste "$work/expected" "$work/trace" | awk '
		NR <= 2 { bad = $1 != $3 || $2 != $4 }
		NR > 2 {
			wait = NR == 3 ? 0 : ($6 - last + 2^32) % 2^32
			wrapped += $6 < last
			last = $6
			bad = $1 != $4 || $2 != $5 || wait < $3 || wait > $3 + 1000
		}
		bad { print "expected and printed: " $0; failed = 1 }
		END { if (!wrapped) print "the clock never wrapped"; exit failed || !wrapped }'
done

scripts/size
