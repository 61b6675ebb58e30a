# shellcheck shell=bash
# SPDX-License-Identifier: MIT
# Unpacks Debian's arm64 kernels in the current directory, and builds modules for them. Nothing is
# installed. Versions are looked up, because Debian removes the old ones.
# shellcheck disable=SC2154 # tests/install/support.sh sets $scratch

open_suites() {
	quietly suite_open apt "$(dpkg --print-architecture),arm64" bookworm trixie trixie-backports
	grep -h '^Package: linux-' apt/lists/*_Packages | cut -d ' ' -f 2 | sort -V >apt/names
}

# listed PATTERN: prints the newest package of that name, if there is one.
listed() {
	{ grep -Ex "$1" apt/names || true; } | tail -n 1
}

# release SERIES: prints the newest release of a series such as 6.12, or of "newest".
release() {
	local series=${1//./\\.} headers

	[[ $1 != newest ]] || series='[0-9]+'
	# The common headers of a new release may be listed before its arm64 packages are built.
	headers=$(listed "linux-headers-$series\\.[0-9.+deb-]+-arm64")
	[[ -n $headers ]] || fail "Debian lists no Linux $1"
	headers=${headers#linux-headers-}
	echo "${headers%-arm64}"
}

# unpack_kernels BOOTED RELEASE...: the headers of each release, and guest/ for the booted one.
unpack_kernels() {
	local packages=(libc6 busybox-static:arm64) release name tools

	for release in "${@:2}"; do
		name=$(listed "linux-kbuild-${release//+/\\+}")
		packages+=("${name:-linux-kbuild-${release%.*}}" "linux-headers-$release-"{common,arm64:arm64})
	done
	# Newer kernels have their image and their modules in separate packages.
	if [[ -n $(listed "linux-modules-${1//+/\\+}-arm64") ]]; then
		packages+=(linux-{binary-unsigned,modules}-"$1"-arm64:arm64)
	else
		packages+=("linux-image-$1-arm64-unsigned:arm64")
	fi
	quietly suite_apt apt apt-get download "${packages[@]}"
	printf '%s\n' ./*.deb | quietly xargs -P "$(nproc)" -I '{}' dpkg-deb -x '{}' root
	rm ./*.deb

	mkdir guest
	cp "$(find root -type f -name 'vmlinuz*' | head -n 1)" guest/vmlinuz
	cp "$(find root -type f -path '*/bin/busybox')" guest
	ln -s "$(find "$PWD/root" -type d -path "*/modules/$1-arm64/kernel")" guest/modules

	# modpost from a newer Debian needs that Debian's C library.
	name=$(find "$PWD/root" -type f -name 'ld-linux*.so.*')
	for tools in "$PWD"/root/usr/lib/linux-kbuild-*/scripts/mod; do
		rm "$tools/modpost"
		printf '#!/bin/sh\nexec "%s" --library-path "%s" "%s" "$@"\n' \
			"$name" "${name%/*}" "$tools/modpost.real-lsb-64" >"$tools/modpost"
		chmod +x "$tools/modpost"
	done
}

# build_module RELEASE DIRECTORY [VARIABLE=VALUE...]: fails on any warning at W=1.
# Our compiler may be older than the kernel's. It then cannot align functions as ftrace needs, so
# ftrace is left out. So is BTF, and then pahole's version does not matter.
build_module() {
	local headers=$PWD/root/usr/src/linux-headers-$1

	quietly make -s -j "$(nproc)" -C "$headers-common" O="$headers-arm64" M="$PWD/$2" W=1 \
		CROSS_COMPILE=aarch64-linux-gnu- CC=aarch64-linux-gnu-gcc CC_FLAGS_FTRACE= \
		CONFIG_CC_HAS_MIN_FUNCTION_ALIGNMENT= CONFIG_DEBUG_INFO_BTF_MODULES= "${@:3}"
	if grep -v 'pahole version' "$scratch/log" | grep -Ei 'warning|error'; then
		fail "Linux $1 said that about $2"
	fi
}
