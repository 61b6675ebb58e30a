# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# Sourced from the repository's root, by tests/abi/freeze and by the check of what it froze.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

tree=$scratch/tree
# shellcheck disable=SC2034 # for those that source this
debug_library=$tree/build/src/libpanelspec.so

# Builds a copy of the tree with the debug information that libabigail reads, and no path in it.
build_debug() {
	if [ ! -d "$tree" ]; then
		copy_tree "$tree"
		quietly cmake -S "$tree" -B "$tree/build" -DBUILD_TESTING=OFF -DCMAKE_BUILD_TYPE=Debug \
			-DCMAKE_C_COMPILER=gcc "-DCMAKE_C_FLAGS=-ffile-prefix-map=$tree/="
	fi
	quietly cmake --build "$tree/build" --target "$@"
}

# generate_tables BUILD RELEASE DIRECTORY: that release's frozen specs as C, and as binary tables.
generate_tables() {
	local spec

	quietly "$1/panelspec-gen" --set frozen -o "$3" "$2"/specs/*.yaml
	for spec in "$2"/specs/*.yaml; do
		quietly "$1/panelspec" export "$spec" --format table \
			--output "$3/$(basename "$spec" .yaml).table"
	done
}

# build_caller LIBRARY RELEASE INCLUDE TABLES [INCLUDE_FOR_TABLES]: makes $scratch/caller.
build_caller() {
	quietly cc -std=c99 -I"${5:-$3}" -r -nostdlib "$4"/*.c -o "$scratch/tables.o"
	quietly cc -std=c99 -I"$3" -I"$4" "$2/caller.c" "$scratch/tables.o" "$1" \
		-Wl,-z,now,-rpath,"$(dirname "$1")" -o "$scratch/caller"
}
