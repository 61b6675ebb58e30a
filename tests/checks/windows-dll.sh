#!/bin/bash
# SPDX-License-Identifier: MIT
# A DLL built with mingw exports the public functions alone, and a program links to it.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
. scripts/lib/packages.sh
need_packages gcc-mingw-w64-x86-64-win32
tools=x86_64-w64-mingw32

quietly cmake -S . -B "$scratch" -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=$tools-gcc \
	-DCMAKE_BUILD_TYPE=None -DPANELSPEC_WERROR=ON
quietly cmake --build "$scratch" --target panelspec_shared

diff <(public_functions) <($tools-objdump -p "$scratch/src/libpanelspec.dll" |
	sed -n '/^\[Ordinal\/Name Pointer\] Table/,/^$/s/^\t\[.*\] //p' | sort) ||
	fail "the headers (<) and the exports (>) differ"
quietly $tools-gcc -Iinclude examples/tour.c "$scratch/src/libpanelspec.dll.a" -o "$scratch/tour.exe"
