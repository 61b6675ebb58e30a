#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The docs' C examples compile, and those with a main() print the text block that follows them.
# Those without one run with a program from tests/manual. The demo runs too.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

compile() {
	cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -Iinclude "$@"
}

block() {
	local fence='```'
	sed -n "/^$fence$1\$/,/^$fence\$/{/^$fence/!p}" "$2"
}

for page in README.md docs/{lookup,timing,power,backlight,color,table-format}.md; do
	name=$work/$(basename "$page" .md)
	block c "$page" >"$name.c"
	if grep -q 'main(' "$name.c"; then
		compile "$name.c" "$PANELSPEC_BUILD/src/libpanelspec.a" -o "$name"
		"$name" | diff <(block text "$page") -
	else
		compile -c "$name.c" -o "$name.o"
	fi
done

library=$PANELSPEC_BUILD/src/libpanelspec.a
compile tests/manual/power_example.c "$work/power.o" "$library" -o "$work/power"
"$work/power"
compile tests/manual/table_example.c "$work/table-format.o" "$library" -o "$work/table"
"$PANELSPEC_BUILD/panelspec" export G104XCE-LM1 --format table | "$work/table" | grep -qx G104XCE-LM1

scripts/demo >"$work/demo"
grep -q '^backlight: 3% at 10 kHz becomes 20000 ns' "$work/demo"
