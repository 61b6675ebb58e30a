#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The panel driver in the U-Boot of two Debian releases: its edges in the sandbox, its size on a
# Cortex-M, and its style. To keep the builds for a quicker second run, name a directory in
# PANELSPEC_U_BOOT_WORK.
set -euo pipefail
source scripts/lib/packages.sh
source scripts/lib/debian_suite.sh
need_packages bison flex bc perl xz-utils bzip2 dpkg-dev debian-archive-keyring \
	device-tree-compiler gcc-arm-none-eabi clang-tidy

root=$PWD
tests=$root/tests/u-boot
PATH=$(realpath "${PANELSPEC_BUILD:-build}"):$PATH
work=${PANELSPEC_U_BOOT_WORK:-}
if [[ -z $work ]]; then
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
fi
mkdir -p "$work"
cd "$work"
work=$PWD

fail() {
	echo "u-boot: $*" >&2
	exit 1
}

# With no input, Kconfig would ask for ever about a number that has no default.
quietly() {
	timeout 900 "$@" </dev/null >"$work/log" 2>&1 || fail "$* failed:"$'\n'"$(tail -50 "$work/log")"
}

# fetch SUITE RELEASE: unpacks a suite's U-Boot into the directory RELEASE.
fetch() {
	[[ ! -d $2 ]] || return 0
	[[ -d apt ]] || suite_open apt source bookworm trixie
	suite_apt apt apt-get -qq source --download-only --tar-only "u-boot/$1"
	mkdir "$2.part"
	tar -xf u-boot_"$2"*.orig.tar.* -C "$2.part" --strip-components=1 --exclude='*/arch/arm/dts/*' \
		--exclude='*/dts/upstream/'{src,Bindings} --exclude='*/lib/'{mbedtls/external,lwip/lwip}
	mv "$2.part" "$2"
}

# Neither the host's tools nor Python's libfdt is needed for what is built here.
build() {
	quietly make -s -j"$(nproc)" DTC=dtc CONFIG_PYLIBFDT= HOSTCFLAGS=-O0 "$@"
}

python_in() {
	(cd "$tests" && U_BOOT=$work/$1 /usr/bin/python3 -B "${@:2}")
}

# For a real board, with one built-in panel. Only the objects that are measured are compiled.
sizes() {
	local arm=(-C arm CROSS_COMPILE=arm-none-eabi- KCFLAGS='-g0 -Werror')

	quietly "$root/ports/u-boot/install.py" arm
	build "${arm[@]}" stm32f746-disco_defconfig
	printf 'CONFIG_%s=y\n' DM_PWM DM_REGULATOR BACKLIGHT_PWM PANELSPEC \
		PANELSPEC_{G104XCE_LM1,FOLLOW_CONTROLLER,BACKGROUND,OFF_AT_RESET,HANDOVER} >>arm/.config
	build "${arm[@]}" olddefconfig
	build "${arm[@]}" drivers/video/panelspec/ \
		drivers/video/{panel-uclass,simple_panel,pwm_backlight,backlight-uclass}.o
	python_in arm sizes.py
}

sandbox() {
	local board=$1/board/sandbox wrapped=(os_get_nsec os_usleep timer_get_us get_tbclk)

	quietly "$root/ports/u-boot/install.py" "$1" "$tests/own.yaml"
	# An update keeps the user's own panel.
	quietly "$root/ports/u-boot/install.py" "$1"
	cp "$tests"/rig* "$board"
	grep -q rig_devices "$board/Makefile" || echo 'obj-y += rig.o rig_devices.o' >>"$board/Makefile"
	# Clearing 64 MiB of RAM would be most of the time of every run.
	sed -i 's/range 64 /range 8 /' "$1/arch/sandbox/Kconfig"
	build -C "$1" KCONFIG_ALLCONFIG="$tests/sandbox.config" allnoconfig
	build -C "$1" -o tools NO_SDL=1 KCFLAGS='-O1 -g0 -Werror' u-boot \
		PLATFORM_LIBS="-lrt $(printf -- '-Wl,--wrap=%s ' "${wrapped[@]}")"
}

# U-Boot's callbacks have fixed parameters, and its functions mix int, u32 and pointers freely.
lint() (
	local checks=-misc-unused-parameters,-bugprone-narrowing-conversions
	# Older releases need common.h and #if, and the table of panels needs macros.
	local allowed=NEW_TYPEDEFS,BARRED_INCLUDE_COMMON_H,PREFER_IF,MACRO_ARG_REUSE
	local driver=drivers/video/panelspec

	cd "$1"
	cp "$root/examples/u-boot/board.c" board/sandbox
	quietly scripts/checkpatch.pl --strict --terse --max-line-length=100 --ignore $allowed \
		-f $driver/*.[ch] include/panel_board.h board/sandbox/board.c
	quietly clang-tidy --config-file="$root/.clang-tidy" --header-filter="$driver/[^/]*\$" \
		--checks="$checks,-performance-no-int-to-ptr" $driver/*.c board/sandbox/{board,rig*}.c \
		-- -std=gnu11 -ffreestanding -isystem include -isystem arch/sandbox/include \
		-isystem dts/upstream/include -isystem $driver/lib/include -include linux/kconfig.h \
		-D__KERNEL__ -D__UBOOT__ -D__SANDBOX__ -DPANELSPEC_TYPES_HEADER='"linux/types.h"'
)

fetch bookworm 2023.01
fetch trixie 2025.01
[[ -d arm ]] || cp -al 2023.01 arm

sizes
sandbox 2023.01
sandbox 2025.01
lint 2025.01
python_in 2023.01 -m unittest test_driver test_options
python_in 2025.01 -m unittest discover
python_in 2025.01 boot_time.py
