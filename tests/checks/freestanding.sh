#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The library builds for bare processors with no warning, no writable data and no helper.
set -euo pipefail
source scripts/lib/packages.sh
need_packages make gcc clang lld llvm gcc-arm-none-eabi gcc-riscv64-unknown-elf \
	gcc-aarch64-linux-gnu
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# shellcheck disable=SC2016 # make expands these
read -ra sources < <(make -s -f src/panelspec.mk PANELSPEC_DIR="$root" \
	--eval 'list: ; @echo $(PANELSPEC_SRCS)' list)

# Takes a name, a pattern for the symbols that may be undefined, and a compiler with its flags.
prove() {
	local name=$1 allowed=$2 headers=()
	shift 2
	[[ $* == *TYPES_HEADER* ]] || headers=(-isystem "$("$1" -print-file-name=include)")
	mkdir "$work/$name"
	cd "$work/$name"
	"$@" -std=c99 -ffreestanding -nostdinc "${headers[@]}" -fno-pic -fno-stack-protector \
		-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror -I"$root/include" \
		-c "${sources[@]}"
	ld.lld -r -o library.elf ./*.o
	llvm-nm --undefined-only --format=just-symbols library.elf >undefined
	if grep -Evx "$allowed" undefined; then
		echo "$name needs the symbols above" >&2
		return 1
	fi
	llvm-size library.elf | awk -v name="$name" 'NR == 2 {
		print name ": " $1 " bytes of code and constants, " $2 " of data, " $3 " of bss"
		exit $2 + $3 > 0 }'
}

memory='memcpy|memset'
# With no divide and no long multiply, a Cortex-M0 needs its compiler's helpers for those.
m0="$memory|__aeabi_(uidiv|uidivmod|lmul)|__gnu_thumb1_case_.*"
arm=(--target=arm-none-eabi -meabi gnu)

(
	prove gcc-m0 "$m0" arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -Os
	prove gcc-m3 "$memory" arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -Os
	prove gcc-m3-O2-own-types "$memory" arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -O2 \
		-DPANELSPEC_TYPES_HEADER="\"$root/tests/target/types.h\""
	prove gcc-rv32imc "$memory" riscv64-unknown-elf-gcc -march=rv32imc -mabi=ilp32 -Os
	prove gcc-aarch64 "$memory" aarch64-linux-gnu-gcc -mgeneral-regs-only -Os \
		-fno-asynchronous-unwind-tables
	prove gcc-cortex-a7-neon "$memory" arm-none-eabi-gcc -mcpu=cortex-a7 -mfpu=neon \
		-mfloat-abi=hard -Os
) &
prove clang-m0 "$m0" clang "${arm[@]}" -mcpu=cortex-m0 -Os -fno-unwind-tables
prove clang-m3 "$memory" clang "${arm[@]}" -mcpu=cortex-m3 -Os -fno-unwind-tables
prove clang-rv32imc "$memory" clang --target=riscv32-unknown-elf -march=rv32imc -Os
prove clang-aarch64 "$memory" clang --target=aarch64-none-elf -mgeneral-regs-only -Os
prove gcc-x86-64 "$memory" x86_64-linux-gnu-gcc -Os -fno-asynchronous-unwind-tables
wait $!
