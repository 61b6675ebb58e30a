#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The library's own suites reach at least 95% of its lines.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$PWD

cd "$work"
gcc --coverage -O1 -fno-inline -I"$root/include" -c "$root"/src/*.c
gcc -O1 -I"$root/include" -I"$root/gen" -o suites "$root"/tests/library/*.c \
	"$root"/src/generated/*.c ./*.o "$PANELSPEC_BUILD"/gen/libroom_{compile,read,check,spec,base}.a \
	-lcriterion -lyaml -lgcov -lm
./suites --jobs 1 --quiet
gcovr --root "$root/src" --fail-under-line 95 .
