#!/bin/bash
# SPDX-License-Identifier: MIT
# Each public header compiles alone, and twice over, as C99 and as C++; and C++ can link to it.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

for header in include/panelspec/*.h; do
	name=${header##*/}
	# The typedef is for headers that have only macros, as ISO C forbids an empty file.
	printf '#include <panelspec/%s>\n' "$name" "$name" >"$scratch/${name%.h}.alone"
	echo 'typedef int not_empty;' >>"$scratch/${name%.h}.alone"
done

flags=(-Iinclude -fsyntax-only -pedantic -Wall -Wextra -Wundef -Werror)
quietly gcc -xc -std=c99 -Wstrict-prototypes "${flags[@]}" "$scratch"/*.alone
quietly g++ -xc++ -std=c++11 "${flags[@]}" "$scratch"/*.alone
quietly clang++ -xc++ -std=c++20 -Wdocumentation "${flags[@]}" "$scratch"/{panelspec,table2}.alone

# A function declared outside extern "C" would be looked for under a mangled name.
{
	echo '#include <panelspec/panelspec.h>'
	echo 'extern void (*const functions[])(); void (*const functions[])() = {'
	nm -D --defined-only --without-symbol-versions "$PANELSPEC_BUILD/src/libpanelspec.so" |
		awk '$2 == "T" { print "(void (*)())" $3 "," }'
	echo '}; int main() {}'
} >"$scratch/linkage.cc"
quietly g++ -Iinclude "$scratch/linkage.cc" "$PANELSPEC_BUILD/src/libpanelspec.a" \
	-o "$scratch/linkage"
