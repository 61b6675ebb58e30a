#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# panelspec_add_panels() in a user's project, and what generated C promises a compiler and a linker.
set -euo pipefail

root=$PWD
build=$(realpath "${PANELSPEC_BUILD:-build}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
	echo "own_panels: $*" >&2
	exit 1
}

quietly() {
	"$@" >log 2>&1 || fail "$* failed:"$'\n'"$(cat log)"
}

# refused CAUSE COMMAND...
refused() {
	! "${@:2}" >log 2>&1 || fail "${*:2} should have failed"
	grep -qF -- "$1" log || fail "${*:2} did not say '$1':"$'\n'"$(cat log)"
}

quietly cmake --install "$build" --prefix prefix
cp -r "$root/tests/own_panels" project
cp -r "$root/tests/fixtures/specs" "project/made up"
# Longer than any string literal that C99 promises.
printf 'notes: ["%05000d\\u00b5"]\n' 0 >>"project/made up/minimal.yaml"
printf '#!/bin/sh\ntouch "%s"\nexec "%s" "$@"\n' "$work/host-ran" "$build/panelspec-gen" >host-gen
chmod +x host-gen

configure=(cmake -S project -B out -DCMAKE_PREFIX_PATH="$work/prefix")
refused "does not exist" "${configure[@]}" -DHOST_GENERATOR="$work/missing"
quietly "${configure[@]}" -DHOST_GENERATOR="$work/host-gen"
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

sed -i 's/typ: 9 MHz/typ: 10 MHz/' "project/made up/parallel-rgb.yaml"
quietly cmake --build out --target firmware
[[ $(out/firmware) == "MADEUP-RGB 10000000" ]] || fail "a changed spec was not generated again"
sed -i 's/typ: 10 MHz/typ: 10 V/' "project/made up/parallel-rgb.yaml"
refused "parallel-rgb.yaml:" cmake --build out --target firmware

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
refused "These tables are in format 1" gcc -Iprefix/include -fsyntax-only "${tables[0]}"
echo "own_panels: ok"
