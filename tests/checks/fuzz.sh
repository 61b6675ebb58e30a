#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# A short seeded run of each libFuzzer target, under ASan and UBSan.
#
#   tests/checks/fuzz.sh [NAME...]      FUZZ_RUNS and FUZZ_SEED make a longer or another run
#
# FUZZ_USE_CMP=1 finds more in a long run, but not the same twice.
#
# tests/fuzz/NAME.seeds lists the inputs to start from: files, directories or patterns, from the
# repository's root. Those under made/ are made below, so that no binary file is committed.
set -euo pipefail
export LC_ALL=C

cd "$(dirname "$0")/../.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

flags=(-std=c11 -g1 -O0 -D_POSIX_C_SOURCE=200809L "-DSOURCE_DIR=\"$root\""
	"-I$root/"{include,src,gen,cli,tests} "-fsanitize=address,undefined,fuzzer-no-link"
	-fno-sanitize-recover=all -fno-sanitize-coverage=stack-depth)

# One program holds every target, as each link under the sanitizers costs more than its run.
build_program() {
	local name

	find src gen cli -type d -exec mkdir -p "$work/objects/{}" \;
	# shellcheck disable=SC2016 # the inner shell expands these
	find src gen cli -name '*.c' ! -name main.c -printf '%h\n' | sort -u |
		xargs -P "$(nproc)" -I % bash -c 'cd "$1" &&
			find "$2" -maxdepth 1 -name "*.c" ! -name main.c -exec clang "${@:3}" -c {} +' \
			- "$work/objects/%" "$root/%" "${flags[@]}"
	find "$work/objects" -name '*.o' -print0 | sort -z | xargs -0 ar qcs "$work/all.a"
	printf '%s\n' "${names[@]}" | xargs -P "$(nproc)" -I {} clang "${flags[@]}" \
		-DLLVMFuzzerTestOneInput=fuzz_{} -c tests/fuzz/{}.c -o "$work/{}.target.o"
	{
		printf '#include <%s.h>\n' stdint stdlib string
		printf 'int fuzz_%s(const uint8_t *, size_t);\n' "${names[@]}"
		echo 'int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {'
		for name in "${names[@]}"; do
			echo "if (!strcmp(getenv(\"TARGET\"), \"$name\")) return fuzz_$name(data, size);"
		done
		echo 'abort(); }'
	} >"$work/main.c"
	clang -c "$work/main.c" -o "$work/main.o"
	clang -fsanitize=fuzzer,address,undefined "$work"/*.o "$work/all.a" -lyaml -lfdt -lm \
		-o "$work/fuzzer"
}

make_seeds() {
	local modes=tests/fixtures/modes made=$work/made

	mkdir "$made"
	dtc -q -@ -I dts -O dtb -o "$made/overlay.dtbo" "$modes/overlay.dts"
	xxd -r -p "$modes/edid.hex" "$made/edid.bin"
	xxd "$made/edid.bin" >"$made/edid.xxd"
	hexdump "$made/edid.bin" >"$made/edid.hexdump"
}

list_seeds() {
	local name=$1 pattern paths

	while read -r pattern; do
		case $pattern in
		'' | '#'*) continue ;;
		made | made/*) pattern=$work/$pattern ;;
		esac
		mapfile -t paths < <(compgen -G "$pattern")
		if [ ${#paths[@]} -eq 0 ]; then
			echo "tests/fuzz/$name.seeds: nothing matches $pattern" >&2
			return 1
		fi
		find "${paths[@]}" -type f | sort
	done <"tests/fuzz/$name.seeds"
}

# A seed alone does not repeat a run. libFuzzer would also follow a directory's order, and, through
# use_cmp and stack-depth, addresses that move from run to run.
fuzz() {
	local name=$1 log=$work/$1.log

	list_seeds "$name" | paste -sd , | tr -d '\n' >"$work/$name.seeds"
	if ! TARGET=$name "$work/fuzzer" -seed="${FUZZ_SEED:-1}" -runs="${FUZZ_RUNS:-2000}" \
		-seed_inputs="@$work/$name.seeds" -use_cmp="${FUZZ_USE_CMP:-0}" \
		-timeout=30 -close_fd_mask=3 -artifact_prefix="$work/$name." 2>"$log"; then
		tail -n 60 "$log" >&2
		echo "fuzz $name: FAILED on this input, in base 64:" >&2
		cat "$work/$name".{crash,leak,timeout,oom}-* 2>/dev/null | base64 >&2
		return 1
	fi
	echo "fuzz $name: $(grep -o 'cov: .* corp: [^ ]*' "$log" | tail -n 1); $(grep '^Done' "$log")"
}

names=("$@")
if [ $# -eq 0 ]; then
	for source in tests/fuzz/*.c; do
		names+=("$(basename "$source" .c)")
	done
fi

build_program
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
