#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The Zephyr module, the ESP-IDF component and the PlatformIO library each build for the board's own
# CPU, and the firmware runs. The builds in tests/rtos are stand-ins: none of those tools is run.
# The driver in docs/embedding.md runs too.
set -euo pipefail
source scripts/lib/packages.sh
need_packages gcc libc6-dev cmake ninja-build git gcc-arm-none-eabi qemu-system-arm \
	python3-yaml python3-kconfiglib
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
	echo "$*" >&2
	exit 1
}

# configure NAME STAND-IN OPTION...
configure() {
	cmake -S "tests/rtos/$2" -B "$work/$1" -G Ninja -DCMAKE_SYSTEM_NAME=Generic \
		-DCMAKE_C_COMPILER=arm-none-eabi-gcc -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
		"${@:3}" >/dev/null
}

# The linker accepts a mix of architectures, so the objects themselves are asked.
is_for_cortex_m4() {
	[[ $(arm-none-eabi-readelf -A "$1" | sed -n 's/^ *Tag_CPU_arch: //p' | sort -u) == v7E-M ]]
}

# build_and_run NAME STAND-IN OPTION...
build_and_run() {
	configure "$@"
	cmake --build "$work/$1" -- --quiet
	is_for_cortex_m4 "$(find "$work/$1" -name libpanelspec.a)" ||
		fail "$1: the library was not built for the board's CPU"
	timeout 60 qemu-system-arm -M mps2-an386 -display none -monitor none -serial none \
		-icount shift=8 -chardev stdio,id=out -semihosting-config enable=on,chardev=out \
		-kernel "$work/$1/firmware.elf" </dev/null >"$work/output"
	# G104XCE-LM1's minimum duty is 5% of the example's 5 ms.
	grep -qx 'duty_ns 250000' "$work/output" || fail "$1: the firmware gave a wrong answer"
	echo "$1: built for Cortex-M4, and ran"
}

arm-none-eabi-gcc -ffreestanding -Iinclude -c src/version.c -o "$work/default.o"
! is_for_cortex_m4 "$work/default.o" || fail "code built without the CPU flags is not noticed"

module=$(/usr/bin/python3 -B tests/rtos/packages.py "$work")
build_and_run zephyr-module zephyr -DMODULE_CMAKE_DIR="$module" -DCONFIG_PANELSPEC=y
build_and_run zephyr-subproject zephyr -DSUBPROJECT="$PWD"
build_and_run esp-idf-component esp-idf -DCOMPONENT_DIR="$work/component"
build_and_run platformio-library platformio -DPACKAGE="$work/library"

configure esp-idf-subproject esp-idf -DSUBPROJECT="$PWD"
grep -q libpanelspec.a "$work/esp-idf-subproject/build.ninja" ||
	fail "add_subdirectory() in an ESP-IDF component no longer gives the library"
configure zephyr-disabled zephyr -DMODULE_CMAKE_DIR="$module"
! grep -q libpanelspec.a "$work/zephyr-disabled/build.ninja" ||
	fail "the Zephyr module is built without CONFIG_PANELSPEC"

fence='```'
sed -n "/^${fence}c\$/,/^$fence\$/{/^$fence/!p}" docs/embedding.md >"$work/driver.c"
cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -Iinclude "$work/driver.c" \
	tests/rtos/driver_example.c "$PANELSPEC_BUILD/src/libpanelspec.a" -o "$work/driver"
"$work/driver"
