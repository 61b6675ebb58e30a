#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# A short seeded run of each libFuzzer target, under ASan and UBSan.
#
#   tests/checks/fuzz.sh [NAME...]      FUZZ_RUNS and FUZZ_SEED make a longer or another run
#
# tests/fuzz/NAME.seeds lists the inputs to start from: files, directories or patterns, from the
# repository's root. Those under made/ are made below, so that no binary file is committed.
set -euo pipefail

cd "$(dirname "$0")/../.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

flags=(-std=c11 -g1 -O0 -D_POSIX_C_SOURCE=200809L "-DSOURCE_DIR=\"$root\"" -Iinclude
	"-fsanitize=address,undefined" -fno-sanitize-recover=all)

# Each layer sees its own headers and those below it, as some names are used in two.
build_archive() {
	local layer

	layers=()
	for layer in src gen cli; do
		layers=("-I$layer" "${layers[@]}")
		find "$layer" -type d -exec mkdir -p "$work/objects/{}" \;
		find "$layer" -name '*.c' ! -name main.c -print0 |
			xargs -0 -P "$(nproc)" -I {} clang "${flags[@]}" "${layers[@]}" \
				-fsanitize=fuzzer-no-link -c {} -o "$work/objects/{}.o"
	done
	find "$work/objects" -name '*.o' -print0 | sort -z | xargs -0 ar qcs "$work/all.a"
}

make_seeds() {
	local modes=tests/fixtures/modes made=$work/made

	mkdir "$made"
	dtc -q -@ -I dts -O dtb -o "$made/overlay.dtbo" "$modes/overlay.dts"
	xxd -r -p "$modes/edid.hex" "$made/edid.bin"
	xxd "$made/edid.bin" >"$made/edid.xxd"
	hexdump "$made/edid.bin" >"$made/edid.hexdump"
}

copy_seeds() {
	local name=$1 pattern path count=0

	mkdir "$work/$name.corpus"
	while read -r pattern; do
		case $pattern in
		'' | '#'*) continue ;;
		made | made/*) pattern=$work/$pattern ;;
		esac
		compgen -G "$pattern" >"$work/$name.matches" || {
			echo "tests/fuzz/$name.seeds: nothing matches $pattern" >&2
			return 1
		}
		while read -r path; do
			count=$((count + 1))
			cp -r "$path" "$work/$name.corpus/$count"
		done <"$work/$name.matches"
	done <"tests/fuzz/$name.seeds"
}

fuzz() {
	local name=$1 log=$work/$1.log

	clang "${flags[@]}" "${layers[@]}" -Itests -fsanitize=fuzzer "tests/fuzz/$name.c" \
		"$work/all.a" -lyaml -lfdt -o "$work/$name"
	copy_seeds "$name"
	if ! "$work/$name" -seed="${FUZZ_SEED:-1}" -runs="${FUZZ_RUNS:-2000}" -timeout=30 \
		-close_fd_mask=3 -artifact_prefix="$work/$name." "$work/$name.corpus" 2>"$log"; then
		tail -n 60 "$log" >&2
		echo "fuzz $name: FAILED on this input, in base 64:" >&2
		cat "$work/$name".{crash,leak,timeout,oom}-* 2>/dev/null | base64 >&2
		return 1
	fi
	echo "fuzz $name: $(grep '^Done' "$log")"
}

names=("$@")
if [ $# -eq 0 ]; then
	for source in tests/fuzz/*.c; do
		names+=("$(basename "$source" .c)")
	done
fi

build_archive
make_seeds
status=0
running=()
for name in "${names[@]}"; do
	if [ ${#running[@]} -ge "$(nproc)" ]; then
		wait "${running[0]}" || status=1
		running=("${running[@]:1}")
	fi
	fuzz "$name" &
	running+=($!)
done
for job in "${running[@]}"; do
	wait "$job" || status=1
done
exit $status
