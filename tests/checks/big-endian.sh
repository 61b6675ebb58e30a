#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# On a 32-bit big-endian processor, the five jobs give their known answers, and a binary table that
# was written here answers as its compiled panel does.
# shellcheck source=tests/target/tables.sh
. tests/target/tables.sh
. scripts/lib/packages.sh
need_packages gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user xxd

ppc=(powerpc-linux-gnu-gcc -std=c99 -O2 -Wall -Wextra -Werror -static -I"$root/include")

cd "$scratch" || exit
quietly "${ppc[@]}" -c "$root"/src/*.c
"${ppc[@]}" "$root/tests/target/known_answers.c" ./*.o "$root"/src/generated/*.c -o known_answers
qemu-ppc known_answers

quietly "${ppc[@]}" -c "$root/tests/target/loaded_answers.c"
for spec in "${specs[@]}"; do
	write_tables "$spec"
	quietly "${ppc[@]}" ./*.o tables/*.c -o loaded_answers
	qemu-ppc loaded_answers || fail "$spec: its binary table is misread"
done
