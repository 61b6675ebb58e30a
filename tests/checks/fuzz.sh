#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# A short seeded run of each libFuzzer target, under ASan and UBSan.
#
#   tests/checks/fuzz.sh [NAME...]      FUZZ_RUNS and FUZZ_SEED make a longer or another run
#
# scripts/fuzz makes the long run. It sets FUZZ_SECONDS, for each target, and FUZZ_KEEP, a directory
# for the inputs that it finds. Such a run finds more, but cannot be repeated exactly.
#
# tests/fuzz/NAME.seeds lists the inputs to start from: files, directories or patterns, from the
# repository's root. Those under made/ are made below, so that no binary file is committed.
set -euo pipefail
export LC_ALL=C

cd "$(dirname "$0")/../.."
source scripts/lib/packages.sh
need_packages clang libclang-rt-dev binutils libyaml-dev libfdt-dev device-tree-compiler xxd \
	bsdextrautils
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A short run spends most of its time compiling, and a long one fuzzing.
optimise=-O0
length=(-runs="${FUZZ_RUNS:-2000}" -use_cmp=0)
if [ -n "${FUZZ_SECONDS:-}" ]; then
	optimise=-O1
	length=(-max_total_time="$FUZZ_SECONDS" -use_cmp=1)
fi
keep=${FUZZ_KEEP:-$work}

flags=(-std=c11 -g1 "$optimise" -D_POSIX_C_SOURCE=200809L "-DSOURCE_DIR=\"$root\""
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
	local modes=tests/fixtures/modes made=$work/made spec

	mkdir "$made"
	dtc -q -@ -I dts -O dtb -o "$made/overlay.dtbo" "$modes/overlay.dts"
	xxd -r -p "$modes/edid.hex" "$made/edid.bin"
	xxd "$made/edid.bin" >"$made/edid.xxd"
	hexdump "$made/edid.bin" >"$made/edid.hexdump"
	for spec in specs/*.yaml tests/fixtures/{specs,additional-lines}/*.yaml; do
		"${PANELSPEC_BUILD:-build}/panelspec" export "$spec" --format table \
			--output "$made/${spec##*/}.table" >"$work/export.log" 2>&1 ||
			{ cat "$work/export.log" >&2 && return 1; }
	done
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
	local name=$1 log=$work/$1.log corpus=() input

	if [ -n "${FUZZ_KEEP:-}" ]; then
		corpus=("$keep/$name")
		mkdir -p "${corpus[@]}"
	fi
	list_seeds "$name" | paste -sd , | tr -d '\n' >"$work/$name.seeds"
	if ! TARGET=$name "$work/fuzzer" -seed="${FUZZ_SEED:-1}" "${length[@]}" \
		-seed_inputs="@$work/$name.seeds" -timeout=30 -close_fd_mask=3 \
		-artifact_prefix="$keep/$name." "${corpus[@]}" 2>"$log"; then
		tail -n 60 "$log" >&2
		input=$(sed -n 's/.*Test unit written to //p' "$log" | tail -n 1)
		echo "fuzz $name: FAILED on ${input:-no input}, which in base 64 is:" >&2
		base64 "$input" >&2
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
