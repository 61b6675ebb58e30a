#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Every path for rows gives the same bits and stays within its row, and vector code is taken where
# it should be. Prints the instructions a pixel that qemu counts.
set -euo pipefail
source scripts/lib/packages.sh
need_packages gcc libc6-dev clang libclang-rt-dev musl-tools qemu-user \
	gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-arm-linux-gnueabihf libc6-dev-armhf-cross \
	gcc-powerpc-linux-gnu libc6-dev-powerpc-cross
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The slowest conversion tells which code ran. Each instruction of AVX2 or NEON covers 8 or 16
# pixels (wide), and one of SSSE3 covers 4 (narrow).
max_wide=2.5
max_narrow=5
one_by_one=-one-insn-per-tb
[[ $(qemu-arm -h) == *"$one_by_one"* ]] || one_by_one=-singlestep

# build COMPILER...
build() {
	local root=$PWD program

	rm -f "$work"/*
	(cd "$work" && "$@" -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Werror \
		-ffunction-sections -fdata-sections -I"$root/include" \
		-c "$root"/src/{rows*,color,panel}.c "$root"/src/generated/*g104xce*.c)
	for program in sweep count; do
		"$@" -O1 -Iinclude "tests/rows/$program.c" "$work"/*.o -Wl,--gc-sections \
			-o "$work/$program"
	done
}

# sweep NAME [EMULATOR...]
sweep() {
	"${@:2}" "$work/sweep" || {
		echo "rows are wrong on: $1" >&2
		return 1
	}
}

# measure NAME wide|narrow|plain EMULATOR...
measure() {
	sweep "$1" "${@:3}"
	"${@:3}" "$one_by_one" -d exec,nochain -D "$work/trace" "$work/count"
	awk -v name="$1" -v expected="$2" -v wide="$max_wide" -v narrow="$max_narrow" '
		$NF == "mark" { marks += !marking; marking = 1; next }
		{ marking = 0; count[marks]++ }
		END {
			printf "  %-34s", name
			for (i = 1; i <= 9; i++) {
				printf "%6.2f%s", count[i] / 1024, i == 9 ? "\n" : i % 3 ? "" : "  "
				if (count[i] / 1024 > slowest)
					slowest = count[i] / 1024
			}
			found = slowest <= wide ? "wide" : slowest <= narrow ? "narrow" : "plain"
			if (marks != 10 || found != expected) {
				print "expected ten marks, and the count for " expected
				exit 1
			}
		}' "$work/trace"
}

printf '  %-34s%18s  %18s  %18s\n' "instructions a pixel, gcc -O2" XRGB8888 RGB888 RGB565 \
	"" "24    18  dith" "24    18  dith" "24    18  dith"
build x86_64-linux-gnu-gcc -O2 -static
measure "x86-64, AVX2" wide qemu-x86_64 -cpu max
measure "  SSSE3 (Core 2)" narrow qemu-x86_64 -cpu core2duo,check=off
measure "  plain loop (no SSSE3)" plain qemu-x86_64 -cpu qemu64,-ssse3
measure "  SSSE3 (AVX without AVX2)" narrow qemu-x86_64 -cpu max,-avx2
sweep "x86-64 whose system saves no AVX state" qemu-x86_64 -cpu max,-xsave

# Without __ARM_NEON the compiler still vectorises the plain loop.
build aarch64-linux-gnu-gcc -O2 -static
measure "AArch64, NEON" wide qemu-aarch64
build aarch64-linux-gnu-gcc -O2 -static -U__ARM_NEON
measure "  plain loop" plain qemu-aarch64
build aarch64-linux-gnu-gcc -O2 -static -mgeneral-regs-only
measure "  plain loop, no vector registers" plain qemu-aarch64

build arm-linux-gnueabihf-gcc -O2 -static -mfpu=neon
measure "32-bit Arm, NEON" wide qemu-arm
build arm-linux-gnueabihf-gcc -O2 -static -mfpu=neon -U__ARM_NEON
measure "  plain loop" plain qemu-arm
build arm-linux-gnueabihf-gcc -O2 -static
measure "  plain loop, no vector registers" plain qemu-arm -cpu cortex-a9,neon=off

build clang --target=aarch64-linux-gnu -Os -static -Qunused-arguments
sweep "AArch64, clang" qemu-aarch64
build powerpc-linux-gnu-gcc -O2 -static
sweep "big-endian PowerPC" qemu-ppc
build musl-gcc -O0 -static
sweep "musl, unoptimised"
build clang -O2 -static -Qunused-arguments
sweep "SSSE3, clang" qemu-x86_64 -cpu core2duo,check=off
build clang -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
sweep "clang, with sanitizers"
