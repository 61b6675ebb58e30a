#!/bin/bash
# SPDX-License-Identifier: MIT
# On an AVR, whose int has 16 bits, the library builds with no warning and answers as it does here.
# A binary table that was written here answers there as its compiled panel does.
# shellcheck source=tests/target/tables.sh
. tests/target/tables.sh
. scripts/lib/packages.sh
need_packages gcc-avr avr-libc simavr xxd

# Constants live in RAM, and this one's 16 KiB hold one panel in full.
mcu=atmega1284p
avr=(avr-gcc "-mmcu=$mcu" -std=c99 -Os -ffunction-sections -fdata-sections -Wall -Wextra -pedantic
	-Werror -I"$root/include")

# run_on_avr FILE...: links them with the library, and writes what the program prints to `printed`.
run_on_avr() {
	local ram

	quietly "${avr[@]}" ./*.o "$@" -Wl,--gc-sections -o avr.elf
	ram=$(avr-size avr.elf | awk 'NR == 2 { print $2 + $3 }')
	((ram < 14 * 1024)) || fail "$spec: $ram bytes of data leave too little for the stack"
	quietly timeout 120 simavr --mcu $mcu --freq 16000000 avr.elf
	# simavr shows each line from the UART in green, with a dot for its end.
	sed -n 's/.*\[32m\(.*[^.]\)\.*$/\1/p' log >printed
}

cd "$scratch" || exit
quietly "${avr[@]}" -c "$root"/src/*.c "$root/tests/target/simavr.c"
for program in same_answers loaded_answers; do
	quietly "${avr[@]}" -c "$root/tests/target/$program.c" -o $program.obj
done
quietly cc -I"$root/include" -c "$root/tests/target/same_answers.c" -o host.obj

for spec in "${specs[@]}"; do
	write_tables "$spec"
	tables=(tables/*.c "-Wl,--defsym=target_plan=$(grep -Eo 'target_plan_\w+' tables/target.h)")
	quietly cc -I"$root/include" host.obj "${tables[@]}" "$PANELSPEC_BUILD/src/libpanelspec.a" \
		-o host
	./host >expected
	! grep ': 0 calls worked' expected || fail "$spec: that job was only ever refused"
	! grep 'broken promise' expected || fail "$spec: the library broke that promise"

	run_on_avr same_answers.obj "${tables[@]}"
	diff expected printed || fail "$spec: this machine (<) and the AVR (>) differ"
	run_on_avr loaded_answers.obj tables/*.c
	grep -qx 'loaded answers: 0 wrong' printed || fail "$spec: $(cat printed)"
done
