#!/bin/bash
# SPDX-License-Identifier: MIT
# The Linux driver builds with no warning on three of Debian's kernels, passes checkpatch, and keeps
# to the datasheets when one of those kernels is booted in QEMU. That is 6.12, unless you name another:
#   tests/checks/linux.sh [6.1 | 6.12 | newest]
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
. scripts/lib/packages.sh
. scripts/lib/debian_suite.sh
. tests/linux/kernels.sh
need_packages gcc-aarch64-linux-gnu make cpio qemu-system-arm device-tree-compiler xz-utils perl \
	python3 debian-archive-keyring
cd "$scratch"

open_suites
booted=$(release "${1:-6.12}")
releases=("$(release 6.1)" "$(release 6.12)" "$(release newest)")
echo "Building for ${releases[*]}, and booting $booted"
unpack_kernels "$booted" "${releases[@]}"

# The five panels need no host tool, so none is on the PATH yet.
for release in "${releases[@]}"; do
	mkdir "$release"
	tar -C "$root" -cf - include src ports/common ports/linux | tar -C "$release" -xf -
	build_module "$release" "$release/ports/linux"
done

driver=$booted/ports/linux
cp "$driver/panel-panelspec.ko" guest
for spec in "$root"/specs/*.yaml; do
	compatible=$(sed -n 's/^ *compatible: [^"]*"\([^"]*\).*/\1/p' "$spec")
	grep -qaF "alias=of:N*T*C${compatible:?}C*" guest/panel-panelspec.ko ||
		fail "panelspec_drv.c does not match $compatible"
done

PATH=$PANELSPEC_BUILD:$PATH
own=PANELSPEC_SPECS=$root/tests/u-boot/own.yaml
build_module "$booted" "$driver" "$own"
cp "$driver/panel-panelspec.ko" guest/with-own-specs.ko

sed -i -f "$root/tests/linux/skip-a-wait.sed" "$driver/panelspec_lines.c"
build_module "$booted" "$driver" "$own"
cp "$driver/panel-panelspec.ko" guest/skips-a-wait.ko

cp -r "$root/tests/linux/board" .
build_module "$booted" board
cp board/test_board.ko guest

export PANELSPEC_BUILD PANELSPEC_GUEST=$scratch/guest
(cd "$root/tests/linux" && python3 -m unittest) &
tests=$!

# Debian has checkpatch only in the kernel's source. This driver supports several kernel versions.
checkpatch=(scripts/{checkpatch.pl,spelling.txt,const_structs.checkpatch})
quietly suite_apt apt apt-get download linux-source-6.12
dpkg-deb --fsys-tarfile linux-source-6.12_*.deb | tar -xO --wildcards '*/linux-source-6.12.tar.xz' \
	>source.tar.xz
tar -xf source.tar.xz --strip-components=1 --occurrence "${checkpatch[@]/#/linux-source-6.12/}"
wait $tests
quietly scripts/checkpatch.pl --no-tree --strict --terse --show-types \
	--ignore LINUX_VERSION_CODE -f "$root"/ports/linux/panelspec_*.[ch] "$root"/tests/linux/board/*.c
