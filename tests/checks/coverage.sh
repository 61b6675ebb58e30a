#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The library's own suites reach their share of its lines, and all the suites that of gen/ and cli/.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# reaches DIRECTORY PERCENT
reaches() {
	echo -n "$1/ "
	gcovr --root "$1" --filter "$1/" --exclude src/generated/ --fail-under-line "$2" -j "$(nproc)" \
		--print-summary --output "$work/report" "$work/$1" | grep '^lines' ||
		{ cat "$work/report" >&2 && false; }
}

suites() {
	ctest --test-dir "$work" --parallel "$(nproc)" --no-tests=error --output-on-failure "$@" \
		>"$work/log" || { cat "$work/log" >&2 && false; }
}

cmake -S . -B "$work" -G Ninja -DCMAKE_C_COMPILER=gcc -DCMAKE_BUILD_TYPE=None \
	-DCMAKE_C_FLAGS='--coverage -Og -fno-inline' >/dev/null
cmake --build "$work" --target panelspec panelspec-gen test_{library,gen,cli} -- --quiet

suites -R '^library$'
reaches src 95
suites -E '^library$'
reaches gen 97
reaches cli 98
