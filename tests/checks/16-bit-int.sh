#!/bin/bash
# SPDX-License-Identifier: MIT
# On an AVR, whose int has 16 bits, the library builds with no warning and answers as it does here.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
. scripts/lib/packages.sh
need_packages gcc-avr avr-libc simavr

# Constants live in RAM, and this one's 16 KiB hold one panel in full.
mcu=atmega1284p
avr=(avr-gcc "-mmcu=$mcu" -std=c99 -Os -ffunction-sections -fdata-sections -Wall -Wextra -pedantic
	-Werror -I"$root/include")
specs=("$root"/specs/{auo-g104sn03-v0,auo-g104xvn01.0,innolux-g104xce-lm1}.yaml
	"$root"/tests/abi/frozen/1.1/specs/*.yaml)

cd "$scratch" || exit
quietly "${avr[@]}" -c "$root"/src/*.c "$root"/tests/target/{same_answers,simavr}.c
quietly cc -I"$root/include" -c "$root/tests/target/same_answers.c" -o host.obj

for spec in "${specs[@]}"; do
	rm -rf tables
	quietly "$PANELSPEC_BUILD/panelspec-gen" --set target -o tables "$spec"
	tables=(tables/*.c "-Wl,--defsym=target_plan=$(grep -Eo 'target_plan_\w+' tables/target.h)")
	quietly cc -I"$root/include" host.obj "${tables[@]}" "$PANELSPEC_BUILD/src/libpanelspec.a" \
		-o host
	./host >expected
	! grep ': 0 calls worked' expected || fail "$spec: that job was only ever refused"

	quietly "${avr[@]}" ./*.o "${tables[@]}" -Wl,--gc-sections -o avr.elf
	ram=$(avr-size avr.elf | awk 'NR == 2 { print $2 + $3 }')
	((ram < 14 * 1024)) || fail "$spec: $ram bytes of data leave too little for the stack"
	quietly timeout 120 simavr --mcu $mcu --freq 16000000 avr.elf
	# simavr shows each line from the UART in green, with a dot for its end.
	sed -n 's/.*\[32m\(.*[^.]\)\.*$/\1/p' log | diff expected - ||
		fail "$spec: this machine (<) and the AVR (>) differ"
done
