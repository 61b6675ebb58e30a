#!/bin/bash
# SPDX-License-Identifier: MIT
# The library builds as a Linux kernel module, with no warning and no symbol that the kernel lacks.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
. scripts/lib/packages.sh
package=linux-headers-$(dpkg --print-architecture)
need_packages "$package"
kernel=/usr/src/$(dpkg-query -W -f '${Depends}' "$package" | grep -o '^linux-headers-[^ ,]*')

mkdir "$scratch/panelspec"
cp -r include src "$scratch/panelspec"
cp tests/target/linux/* "$scratch"
# W=1 adds the warnings that the kernel asks of new code.
quietly make -s -j "$(nproc)" -C "$kernel" M="$scratch" W=1 modules
! grep -Ei 'warning|error' "$scratch/log" || fail "the kernel's build said that"
quietly nm "$scratch/acme_panel.ko"
logged ' T panelspec_sequencer_run$'
