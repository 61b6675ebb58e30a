#!/bin/bash
# SPDX-License-Identifier: MIT
# The library keeps every promise of every frozen release, and each guard trips when it does not.
# shellcheck source=tests/abi/support.sh
. tests/abi/support.sh

library=$PANELSPEC_BUILD/src/libpanelspec.so
releases=(tests/abi/frozen/*)

# The exports are the headers' functions, each under a version, and nothing else.
check_exports() {
	readelf -d "$library" | grep -q 'soname: \[libpanelspec.so.1\]' || fail "the soname changed"
	diff <(public_functions | sed 's/.*/T &@@/' | sort) \
		<(nm -D --defined-only "$library" | awk '$2 != "A" { print $2, $3 }' |
			sed 's/@@PANELSPEC_.*/@@/' | sort) ||
		fail "the headers (<) and the exports (>) differ: see src/panelspec.map.in"
}

same_abi() {
	abidiff --no-added-syms --no-architecture --fail-no-debug-info --no-default-suppression \
		--suppressions tests/abi/accepted.abignore "$1/libpanelspec.abi" "$debug_library"
}

# pins_hold RELEASE COMPILER...
pins_hold() {
	"${@:2}" -ffreestanding -fsyntax-only -I"$tree/include" -include tests/abi/pins.h \
		-xc "$1/pins.txt"
}

all_is_pinned() {
	python3 scripts/api pins --include "$tree/include" >"$scratch/pins" || return
	! grep -vxFf <(cat tests/abi/frozen/*/pins.txt) "$scratch/pins" |
		sed 's/^/not pinned: /' | grep .
}

# caller_runs RELEASE INCLUDE TABLES [INCLUDE_FOR_TABLES]: and every key keeps its place in a spec,
# and its unit. From 1.2, the caller also loads the binary tables in TABLES.
caller_runs() {
	build_caller "$library" "$@"
	"$scratch/caller" "$3" >"$scratch/keys" || fail "$1/caller.c fails, with $2 and $3"
	! grep -vxFf "$scratch/keys" "$1/keys.txt" || fail "those keys of $1 changed"
}

# Each release is frozen, and freeze will not touch it.
check_released() {
	local version copy=$scratch/released

	mkdir -p "$copy/include/panelspec" "$copy/tests/install" "$copy/tests/abi"
	cp tests/install/support.sh "$copy/tests/install"
	cp tests/abi/{freeze,released,support.sh} "$copy/tests/abi"
	while read -r version; do
		[ -d "tests/abi/frozen/$version" ] || fail "$version is released, and is not frozen"
		printf '#define PANELSPEC_VERSION_%s %s\n' MAJOR "${version%.*}" MINOR "${version#*.}" \
			>"$copy/include/panelspec/version.h"
		refuses "$version is released" "$copy/tests/abi/freeze" "$version"
	done < <(grep -v '^#' tests/abi/released)
}

check_released
check_exports
build_debug panelspec_shared
for release in "${releases[@]}"; do
	quietly same_abi "$release"
	quietly pins_hold "$release" gcc
	for target in i386-linux-gnu arm-none-eabi riscv32-unknown-elf aarch64_be-linux-gnu; do
		quietly pins_hold "$release" clang --target=$target -fshort-enums
	done

	# As it was built then; recompiled now, with its tables as old objects and as source; and with
	# its specs read again by today's generator, with today's headers and with its own.
	caller_runs "$release" "$release/include" "$release/tables"
	caller_runs "$release" include "$release/tables" "$release/include"
	caller_runs "$release" include "$release/tables"
	mkdir "$scratch/tables"
	generate_tables "$PANELSPEC_BUILD" "$release" "$scratch/tables"
	caller_runs "$release" include "$scratch/tables"
	caller_runs "$release" "$release/include" "$scratch/tables"
	rm -r "$scratch/tables"
done
all_is_pinned || fail "pin those with tests/abi/freeze"

example abi.md "What your program should do" c >"$scratch/version.c"
quietly cc -Iinclude "$scratch/version.c" "$library" -o "$scratch/version"
LD_LIBRARY_PATH=${library%/*} quietly "$scratch/version"

# Each function is called by the release that added it, leaving aside the accessors of panels.
nm -D --defined-only "$library" | sed -n 's/.* T \(.*\)@@PANELSPEC_\([0-9].*\)/\1 \2/p' |
	while read -r name version; do
		grep -q "$name(" "tests/abi/frozen/$version/caller.c" ||
			fail "the caller.c of $version does not call $name()"
	done

# A loader that no longer reads the first binary format is caught by the frozen tables.
sed -i 's/\(define PSPEC_BINARY_FORMAT\) .*/\1 99U/' "$tree/src/binary_table.h"
build_debug panelspec_shared
build_caller "$debug_library" tests/abi/frozen/1.2{,/include,/tables}
refuses "not so: .*panelspec_panel_load" "$scratch/caller" tests/abi/frozen/1.2/tables

# Now break the copy: swap two fields, renumber a constant, drop an export, and add to a header.
headers=$tree/include/panelspec
sed -i 's/uint32_t hactive;/uint32_t was_hactive;/; s/uint32_t vactive;/uint32_t hactive;/
	s/was_hactive/vactive/' "$headers/timing.h"
sed -i 's/\(PANELSPEC_E_LATE = \)-[0-9]*/\1-99/' "$headers/status.h"
sed -i '/panelspec_version;/d' "$tree/src/panelspec.map.in"
sed -i '$i struct panelspec_extra { int32_t field; };\nenum panelspec_more { PANELSPEC_MORE = 1 };
	$i #define PANELSPEC_MACRO 2' "$headers/range.h"
build_debug panelspec_shared

refuses "struct panelspec_mode" same_abi "${releases[0]}"
logged "hactive' offset changed"
logged "\[D\].*panelspec_version"
refuses "offset of panelspec_mode.hactive" pins_hold "${releases[0]}" gcc
logged "value of PANELSPEC_E_LATE"
refuses "not pinned: STRUCT.panelspec_extra" all_is_pinned
logged "not pinned: CONSTANT.PANELSPEC_MORE"
logged "not pinned: CONSTANT.PANELSPEC_MACRO"
