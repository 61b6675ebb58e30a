#!/bin/bash
# SPDX-License-Identifier: MIT
# Doxygen builds the reference without a warning. It has a front page, every key, and every function
# in a group that has an example. The examples that open panelspec.h and the README run.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

cp -r --parents include/panelspec docs/reference examples/tour.c "$scratch"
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

grep -q 'href="group__power.html"' $html/index.html || fail "the front page leads to no group"
for group in lookup timing power backlight color common; do
	grep -q 'class="fragment"' "$html/group__$group.html" || fail "$group has no example"
done
missing=$(public_functions | while read -r name; do
	grep -q "href=\"group__[a-z]*\.html#[^>]*>$name<" $html/group__*.html || echo "$name"
done)
[ -z "$missing" ] || fail "in no group: $missing"

# runs SOURCE...: builds a program, and prints its output on one line.
runs() {
	quietly cc -std=c99 -pedantic -Wall -Wconversion -Werror -Iinclude "$@" \
		"$PANELSPEC_BUILD/src/libpanelspec.a" -o example
	./example | paste -sd,
}

# G104XCE-LM1's section 6.2: 10 ms for VCC to rise, 450 to the backlight supply, 50 for that to rise,
# and 10 between the backlight's lines. A supply that is not switched has no ramp.
sed -n '/@code/,/@endcode/{/@.*code/!s/^ \*//p}' include/panelspec/panelspec.h >header.c
[ "$(runs header.c)" = "0 ms: vcc on,10 ms: signal on,470 ms: backlight_enable on,\
480 ms: backlight_pwm on,480 ms: backlight_pwm off,490 ms: backlight_enable off,\
700 ms: signal off,700 ms: vcc off" ] || fail "panelspec.h's example prints $(runs header.c)"
example ../README.md panelspec c >readme.c
[ "$(runs readme.c "$root/tests/install/printing_board.c")" = "0 820,1 830,2 1280,3 1340,4 1350" ] ||
	fail "the README's example does not power the panel on as its datasheet says"

echo 'int panelspec_undocumented(int argument);' >>include/panelspec/version.h
refuses 'panelspec_undocumented.*not documented' doxygen "$root/docs/Doxyfile"
