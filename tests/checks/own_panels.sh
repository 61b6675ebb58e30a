#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# panelspec_add_panels() in a user's project, and what generated C promises a compiler and a linker.
# shellcheck source=tests/target/tables.sh
. tests/target/tables.sh
. scripts/lib/packages.sh
need_packages cmake ninja-build gcc clang binutils xxd

build=$PANELSPEC_BUILD
cd "$scratch" || exit

quietly cmake --install "$build" --prefix prefix
cp -r "$root/tests/own_panels" project
cp -r "$root/tests/fixtures/specs" "project/made up"
# Longer than any string literal that C99 promises.
printf 'notes: ["%05000d\\u00b5"]\n' 0 >>"project/made up/minimal.yaml"
printf '#!/bin/sh\ntouch "%s"\nexec "%s" "$@"\n' "$scratch/host-ran" "$build/panelspec-gen" >host-gen
chmod +x host-gen

configure=(cmake -S project -B out -DCMAKE_PREFIX_PATH="$scratch/prefix")
refuses "does not exist" "${configure[@]}" -DHOST_GENERATOR="$scratch/missing"
quietly "${configure[@]}" -DHOST_GENERATOR="$scratch/host-gen"
quietly cmake --build out
quietly out/static
quietly out/shared
[[ $(readelf -d out/shared) == *libpanelspec.so* ]] || fail "out/shared is linked statically"
[[ -e host-ran ]] || fail "GENERATOR was not used"
[[ $(out/firmware) == "MADEUP-RGB 9000000" ]] || fail "the firmware misreads its panel"

for detail in LEDK madeup,rgb-43 madeuprgb43 MADEUP-DUAL; do
	grep -qF "$detail" out/static || fail "the full set lacks $detail"
	! grep -qF "$detail" out/firmware || fail "a limits-only panel links $detail"
done

[[ $(out/by_name $'madeup,rgb-43\xff') == MADEUP-RGB ]] || fail "the limits-only set has no alias"
! grep -qF LEDK out/by_name || fail "the limits-only set links a panel's details"

sed -i 's/typ: 9 MHz/typ: 10 MHz/' "project/made up/parallel-rgb.yaml"
quietly cmake --build out --target firmware
[[ $(out/firmware) == "MADEUP-RGB 10000000" ]] || fail "a changed spec was not generated again"
sed -i 's/typ: 10 MHz/typ: 10 V/' "project/made up/parallel-rgb.yaml"
refuses "parallel-rgb.yaml:" cmake --build out --target firmware

# Each spec's binary table answers as the C that is generated from it.
"$build/panelspec" export G104XCE-LM1+G104X1-L03 --format yaml --output pair.yaml
quietly cc -I"$root/include" -c "$root/tests/target/loaded_answers.c"
for spec in "$root"/specs/*.yaml "$root"/tests/fixtures/{specs,additional-lines}/*.yaml pair.yaml \
	project/awkward.yaml; do
	write_tables "$spec"
	quietly cc -I"$root/include" loaded_answers.o tables/*.c "$build/src/libpanelspec.a" -o loaded
	./loaded >answers || fail "$spec: $(cat answers)"
done

# With no standard header, a limit or suffix macro would not compile.
tables=(out/panelspec-panels/static/*.c "$root"/src/generated/*.c)
{
	echo '#define NULL ((void *)0)'
	echo 'typedef __SIZE_TYPE__ size_t;'
	for bits in 8 16 32 64; do
		echo "typedef __INT${bits}_TYPE__ int${bits}_t;"
		echo "typedef __UINT${bits}_TYPE__ uint${bits}_t;"
	done
} >types.h
for compiler in gcc clang; do
	quietly "$compiler" -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow \
		-Wmissing-prototypes -Werror -nostdinc -I. -Iprefix/include \
		'-DPANELSPEC_TYPES_HEADER="types.h"' -fsyntax-only "${tables[@]}"
done

sed -i 's/^#define PANELSPEC_TABLE_FORMAT .*/#define PANELSPEC_TABLE_FORMAT 99/' \
	prefix/include/panelspec/table.h
refuses "These tables are in format 1" gcc -Iprefix/include -fsyntax-only "${tables[0]}"
echo "own_panels: ok"
