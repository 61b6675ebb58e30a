#!/bin/bash
# SPDX-License-Identifier: MIT
# Doxygen builds the reference without a warning, with every function and key in it.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

mkdir "$scratch/include"
cp -r include/panelspec "$scratch/include"
cd "$scratch"

quietly doxygen "$root/docs/Doxyfile"
[ ! -s log ] || fail "Doxygen said: $(cat log)"

html=build-reference/html
{
	sed -n 's/^\tX(\([A-Z0-9_]*\),.*/PANELSPEC_KEY_\1/p' include/panelspec/key_list.h
	cc -E -Iinclude include/panelspec/panelspec.h | grep -Eo 'panelspec_\w+\(' | tr -d '('
} | sort -u >wanted
grep -q PANELSPEC_KEY_CLOCK wanted || fail "found no keys in key_list.h"
cat $html/globals*.html | grep -Eio 'panelspec_\w+' | sort -u >indexed
missing=$(comm -23 wanted indexed)
[ -z "$missing" ] || fail "not in the reference: $missing"
! grep -qi panelspec_table indexed || fail "a table's layout is in the reference"

echo 'int panelspec_undocumented(int argument);' >>include/panelspec/version.h
refuses 'panelspec_undocumented.*not documented' doxygen "$root/docs/Doxyfile"
