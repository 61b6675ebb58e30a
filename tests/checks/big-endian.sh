#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The five jobs give their known answers on a 32-bit big-endian processor.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

powerpc-linux-gnu-gcc -std=c99 -O2 -Wall -Wextra -Werror -static -Iinclude \
	tests/target/known_answers.c src/*.c src/generated/*.c -o "$work/known_answers"
qemu-ppc "$work/known_answers"
