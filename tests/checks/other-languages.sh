#!/bin/bash
# SPDX-License-Identifier: MIT
# The LuaJIT example runs as docs/other-languages.md says, and that page lists every macro.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
# shellcheck source=scripts/lib/packages.sh
. scripts/lib/packages.sh
need_packages luajit pkg-config

install_build "$scratch/prefix"
export PKG_CONFIG_PATH=$libdir/pkgconfig LD_LIBRARY_PATH=$libdir
cd "$scratch" || exit
cp "$root/examples/luajit_panel.lua" .

run_example other-languages.md "Calling from another language"
logged '^pixel clock 25 MHz is under the minimum of 57.7 MHz$'
logged '^typical absolute VCC: none$'
logged '^460 ms  backlight_supply on \(a supply\)$'
logged '^530 ms  backlight_pwm on$'

refuses 'no GPIO for signal' luajit luajit_panel.lua declarations.h G104XCE-LM1 signal
logged 'vcc off'
! grep -q backlight log || fail "the sequencer went on after a callback failed"

sed -En '/_VERSION_/!s/^static const int (\w+) = (.*);/\1 \2/p' declarations.h |
	while read -r name value; do
		grep -q "^| \`$name\` | $((value)) |" "$root/docs/other-languages.md" ||
			fail "docs/other-languages.md does not give $name as $((value))"
	done
