# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# Sourced from the repository's root by the checks that act as a user would, in a scratch directory.
set -euo pipefail

root=$PWD
PANELSPEC_BUILD=$(realpath "${PANELSPEC_BUILD:-build}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CMAKE_GENERATOR=Ninja PYTHONDONTWRITEBYTECODE=1
unset LD_LIBRARY_PATH PKG_CONFIG_PATH PYTHONPATH

fail() {
	echo "$0: $*" >&2
	exit 1
}

# quietly COMMAND...: shows its output only if it fails. Until the next, that is in $scratch/log.
quietly() {
	"$@" >"$scratch/log" 2>&1 || {
		cat "$scratch/log" >&2
		fail "failed: $*"
	}
}

# logged PATTERN: the last command run by quietly or refuses printed this.
logged() {
	grep -Eq -- "$1" "$scratch/log" || {
		cat "$scratch/log" >&2
		fail "expected to see: $1"
	}
}

# refuses PATTERN COMMAND...: it fails, and for that reason.
refuses() {
	if { "${@:2}"; } >"$scratch/log" 2>&1; then
		fail "should have failed: ${*:2}"
	fi
	logged "$1"
}

# Prints the name of each function that the headers declare, sorted.
public_functions() {
	cc -E -I"$root/include" "$root/include/panelspec/panelspec.h" | grep -Eo 'panelspec_\w+\(' |
		sed -n '/_fn(/!s/(//p' | sort
}

# example PAGE HEADING LANGUAGE: prints the fenced blocks in that language under that heading.
example() {
	awk -v heading="$2" -v fence='```'"$3" '
		/^```/ { wanted = !inside && here && $0 == fence; inside = !inside; next }
		wanted { print; found = 1 }
		!inside && sub(/^#+ /, "") { here = $0 == heading }
		END { exit !found }' "$root/docs/$1" || fail "docs/$1 has no $3 under \"$2\""
}

# run_example PAGE HEADING: runs its shell commands here.
run_example() {
	example "$1" "$2" sh >"$scratch/example.sh"
	quietly bash -e "$scratch/example.sh"
}

# copy_tree DIRECTORY: the working tree as a commit would have it, uncommitted work included.
copy_tree() {
	mkdir -p "$1"
	tar -C "$root" -cf - --exclude=__pycache__ --exclude=bindings/rust/target \
		CMakeLists.txt LICENSE bindings cli docs gen include pkgconfig src | tar -C "$1" -xf -
}

# make_repository DIRECTORY
make_repository() {
	copy_tree "$1"
	quietly git -C "$1" init --initial-branch=main
	quietly git -C "$1" add --all
	quietly git -C "$1" -c user.name=check -c user.email=check@example.invalid \
		-c commit.gpgsign=false commit --no-verify --message="The working tree"
}

# A user's own spec: a built-in one under another name, and with a typical clock of its own.
write_own_spec() {
	sed 's/^name: .*/name: ACME-1/; s/innolux,g104xce-lm1/acme,acme-1/; s/typ: 65 MHz/typ: 65.1 MHz/' \
		"$root/specs/innolux-g104xce-lm1.yaml" >my-panel.yaml
}

# Installs the finished build, and sets PREFIX and libdir.
install_build() {
	export PREFIX=$1
	quietly cmake --install "$PANELSPEC_BUILD" --prefix "$PREFIX"
	# shellcheck disable=SC2034 # for those that source this
	libdir=$(dirname "$(find "$PREFIX" -name libpanelspec.a)")
}
