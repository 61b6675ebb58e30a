#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The panel driver in Debian's U-Boot: its style, its size on a Cortex-M, and its edges in the
# sandbox. To keep the build for a quicker second run, name a directory in PANELSPEC_U_BOOT_WORK.
set -euo pipefail
source scripts/lib/packages.sh
need_packages bison flex bc perl xz-utils dpkg-dev device-tree-compiler gcc-arm-none-eabi clang-tidy

root=$PWD
PATH=$(realpath "${PANELSPEC_BUILD:-build}"):$PATH
work=${PANELSPEC_U_BOOT_WORK:-}
if [[ -z $work ]]; then
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
fi
mkdir -p "$work"
cd "$work"
work=$PWD
export U_BOOT=$work/sandbox

fail() {
	echo "u-boot: $*" >&2
	exit 1
}

quietly() {
	"$@" >"$work/log" 2>&1 || fail "$* failed:"$'\n'"$(cat "$work/log")"
}

# The machine's apt sources, as source entries in an apt state of our own.
fetch() {
	local list parts file
	local apt=(apt-get -o Acquire::Retries=3 -o Dir::Etc::SourceList=/dev/null
		-o Dir::Etc::SourceParts="$work/apt/sources" -o Dir::State::Lists="$work/apt/lists"
		-o Dir::Cache="$work/apt/cache")

	mkdir -p apt/{sources,lists/partial,cache}
	chmod a+x . # apt downloads as a user of its own
	eval "$(apt-config shell list Dir::Etc::SourceList/f parts Dir::Etc::SourceParts/d)"
	for file in "$list" "$parts"*.list "$parts"*.sources; do
		[[ -f $file ]] || continue
		sed -E '/^\s*deb-src\s/d; s/^\s*deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$file" \
			>"apt/sources/${file##*/}"
	done
	# Another maker's repository may have no sources, which matters only if U-Boot is not found.
	"${apt[@]}" -qq update || true
	quietly "${apt[@]}" source --download-only u-boot
	quietly dpkg-source -x u-boot_*.dsc source
	cp -a source sandbox
}

# Neither the host's tools nor Python's libfdt is needed for what is built here.
build() {
	quietly make -s -j"$(nproc)" DTC=dtc CONFIG_PYLIBFDT= KCFLAGS=-Werror "$@"
}

# Takes a label and objects, and counts what a linker keeps of them for their drivers.
print_size() {
	local label=$1
	shift
	echo 'SECTIONS { kept : { KEEP(*(__u_boot_list*)) *(.text* .rodata* .data*) } }' >size.ld
	arm-none-eabi-ld -T size.ld --gc-sections --unresolved-symbols=ignore-all --defsym malloc=0 \
		-e 0 "${keep[@]}" -o size.elf "$@"
	arm-none-eabi-size -A size.elf | awk -v label="$label" '$1 == "kept" { print "  " $2, label }'
}

# Built out of the tree, for a real board: with no panel, and then again once one is chosen.
sizes() {
	local arm=(-C source O="$work/arm" CROSS_COMPILE=arm-none-eabi-) video=arm/drivers/video
	local options library keep=(-u panel_enable_backlight -u panel_set_backlight
		-u panel_get_display_timing)

	build "${arm[@]}" stm32f746-disco_defconfig
	rm -rf $video/panelspec # a kept build may hold objects whose sources are gone
	for options in "DM_PWM DM_REGULATOR BACKLIGHT_PWM PANELSPEC" PANELSPEC_G104XCE_LM1; do
		xargs printf 'CONFIG_%s=y\n' <<<"$options" >>arm/.config
		build "${arm[@]}" olddefconfig
		build "${arm[@]}" drivers/video/
	done
	mapfile -t library < <(find $video/panelspec/lib -name '*.o')

	echo "Bytes on stm32f746-disco, each with the panel uclass:"
	print_size "U-Boot's simple_panel, pwm_backlight and backlight uclass" \
		$video/{panel-uclass,simple_panel,pwm_backlight,backlight-uclass}.o
	print_size "the driver alone" $video/panel-uclass.o $video/panelspec/panel.o
	print_size "the driver, the library and G104XCE-LM1" \
		$video/panel-uclass.o $video/panelspec/panel.o "${library[@]}"
	[[ $(grep -aoi 'g104[a-z0-9]*' size.elf | tr '[:upper:]' '[:lower:]' | sort -u) == g104xce ]] ||
		fail "the panels linked are not those chosen in Kconfig"
}

sandbox() {
	local board=sandbox/board/sandbox
	local link=(-C sandbox -o tools NO_SDL=1 u-boot
		PLATFORM_LIBS='-lrt -Wl,--wrap=os_get_nsec,--wrap=os_usleep')

	cp "$root/tests/u-boot/rig.c" "$root/examples/u-boot/board.c" $board
	cat source/board/sandbox/Makefile - >$board/Makefile <<-'END'
		obj-y += rig.o $(if $(EXAMPLE),board.o)
		CFLAGS_rig.o := $(if $(EXAMPLE),-DWITH_EXAMPLE_BOARD)
	END
	build -C sandbox KCONFIG_ALLCONFIG="$root/tests/u-boot/sandbox.config" allnoconfig
	build "${link[@]}" EXAMPLE=1
	mv sandbox/u-boot sandbox/u-boot-example-board
	build "${link[@]}"
}

# U-Boot's callbacks have fixed parameters, and its functions mix int, u32 and pointers freely.
lint() (
	local checks=-misc-unused-parameters,-bugprone-narrowing-conversions
	local driver=drivers/video/panelspec

	cd sandbox
	quietly scripts/checkpatch.pl --strict --terse --max-line-length=100 --ignore NEW_TYPEDEFS \
		-f $driver/panel.c include/panel_board.h board/sandbox/board.c
	quietly clang-tidy --config-file="$root/.clang-tidy" \
		--checks="$checks,-performance-no-int-to-ptr" $driver/panel.c board/sandbox/{board,rig}.c \
		-- -std=gnu11 -ffreestanding -isystem include -isystem arch/sandbox/include \
		-isystem $driver/lib/include -include linux/kconfig.h -D__KERNEL__ -D__UBOOT__ \
		-D__SANDBOX__ -DPANELSPEC_TYPES_HEADER='"linux/types.h"'
)

[[ -d sandbox ]] || fetch
quietly "$root/examples/u-boot/install.py" source
quietly "$root/examples/u-boot/install.py" sandbox "$root/tests/u-boot/own.yaml"
# An update keeps the user's own panel.
quietly "$root/examples/u-boot/install.py" sandbox

sizes
sandbox
lint
/usr/bin/python3 -B -m unittest discover -s "$root/tests/u-boot"
