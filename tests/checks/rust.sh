#!/bin/bash
# SPDX-License-Identifier: MIT
# The crate passes its tests, and serves a user's project from a git URL.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

export CARGO_HOME=$scratch/cargo CARGO_TARGET_DIR=$scratch/target RUSTFLAGS=-Dwarnings
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false RUST_BACKTRACE=0

make_repository "$scratch/clone"
cd "$scratch/clone/bindings/rust" || exit
quietly cargo fmt --check
CARGO_TARGET_DIR=$scratch/clippy quietly cargo clippy \
	--offline --locked --all-targets --all-features

# From here on Debian's compiler comes first, as it is the oldest that the crate supports.
PATH=/usr/bin:$PATH
quietly cargo test --offline

mkdir -p "$scratch"/user/{src/bin,tests}
cd "$scratch/user" || exit
{
	printf '[package]\nname = "user"\nversion = "0.1.0"\nedition = "2021"\n'
	example bindings.md "Installing for Rust" toml | sed "s|/path/to/clone|$scratch/clone|"
} >Cargo.toml
example bindings.md "Using Rust" rust >src/bin/using.rs
example bindings.md "Your own panels in Rust" rust >src/bin/own.rs
cp "$root/tests/install/rust_build.rs" build.rs
cp "$root/tests/install/rust_bare.rs" src/lib.rs
cp "$root/tests/install/rust_panic.rs" src/bin/panic.rs
write_own_spec
quietly "$PANELSPEC_BUILD/panelspec-gen" --set acme -o tables my-panel.yaml
cp "$root"/tests/abi/frozen/1.1/tables/* tables
cp "$root/tests/install/rust_additional_lines.rs" tests/additional_lines.rs
cp "$root/tests/install/rust_load.rs" tests/load.rs
quietly "$PANELSPEC_BUILD/panelspec" export my-panel.yaml --format table --output panel.bin

quietly cargo build
quietly cargo test --test additional_lines
quietly "$CARGO_TARGET_DIR/debug/using"
logged '535000 us: BACKLIGHT_PWM true'
[ "$("$CARGO_TARGET_DIR/debug/own")" = "ACME-1 65100000" ] || fail "a user's panel is misread"
ulimit -c 0
refuses 'cannot unwind through the sequencer' "$CARGO_TARGET_DIR/debug/panic"

# Borrows are checked only once the types are right, so each kind of mistake has its own file.
for mistakes in "$root"/tests/install/rust_wrong_{types,borrows}.rs; do
	cp "$mistakes" src/bin/mistakes.rs
	refuses error cargo build --bin mistakes --message-format short
	while IFS=: read -r line code; do
		logged "mistakes.rs:$line:[0-9]+: error\[$code\]"
	done < <(grep -Eno 'E[0-9]{4}$' "$mistakes")
done
rm src/bin/mistakes.rs

# The std feature brings a panic handler of its own.
: >src/lib.rs
quietly cargo test --features panelspec/std --test load

quietly cargo vendor
for part in include src; do
	[ ! -L vendor/panelspec/c/$part ] || fail "a vendored crate only links to $part"
	quietly diff -r "$root/$part" vendor/panelspec/c/$part
done
