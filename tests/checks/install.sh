#!/bin/bash
# SPDX-License-Identifier: MIT
# Each way of installing in docs/install.md, from outside the checkout, runs the five jobs and a
# staged power-on, and loads a binary table.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

enter() {
	mkdir "$scratch/$1"
	cd "$scratch/$1" || exit
	cp "$root/examples/tour.c" "$root/tests/install/load_table.c" .
}

# loads_table PROGRAM: it reads a user's own panel from the table that the command exports.
loads_table() {
	write_own_spec
	quietly "$PANELSPEC_BUILD/panelspec" export my-panel.yaml --format table --output my.table
	[ "$("$1" <my.table)" = "ACME-1 65100000" ] || fail "$PWD/$1 misreads a binary table"
}

needed() {
	readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'
}

# tours KIND PROGRAM: it is linked that way, and prints what the checkout's own build does.
tours() {
	local kind=static
	[[ $(needed "$2") != *libpanelspec.so.1* ]] || kind=shared
	[ $kind = "$1" ] || fail "$PWD/$2 is $kind"
	quietly "$2"
	diff "$scratch/expected" "$scratch/log" || fail "$PWD/$2 prints something else"
}

# through_pkg_config LIBDIR
through_pkg_config() {
	example install.md pkg-config sh | sed "s|\$PREFIX/lib|$1|g" >commands
	quietly bash -e commands
	LD_LIBRARY_PATH=$1 tours shared ./tour-shared
	tours static ./tour-static
	read -ra flags < <(PKG_CONFIG_PATH=$1/pkgconfig pkg-config --cflags --libs panelspec)
	quietly cc load_table.c "${flags[@]}" -o load-table
	LD_LIBRARY_PATH=$1 loads_table ./load-table
}

# through_cmake HEADING DEFAULT_KIND OPTION...
through_cmake() {
	example install.md "$1" cmake | cat - "$root/tests/install/more_targets.cmake" >CMakeLists.txt
	cp "$root/tests/install/own_panels.c" .
	write_own_spec
	quietly cmake -S . -B build "${@:3}"
	cp "$scratch/log" configure.log
	quietly cmake --build build
	tours "$2" build/tour
	tours static build/tour-static
	tours shared build/tour-shared
	[ "$(build/own-panels)" = "ACME-1 65100000" ] || fail "$PWD: a user's panel is misread"
	loads_table build/load-table
}

# through_find_package PREFIX: the manual's project alone.
through_find_package() {
	example install.md find_package cmake >CMakeLists.txt
	quietly cmake -S . -B user -DCMAKE_PREFIX_PATH="$1"
	quietly cmake --build user
	tours static user/tour
}

# programs_run PREFIX
programs_run() {
	for program in panelspec panelspec-gen; do
		[ "$(needed "$1/bin/$program" | grep -Ev '^lib[cm]\.so')" = "" ] ||
			fail "$program needs more than the C library"
		[ -s "$1/share/man/man1/$program.1" ] || fail "$program has no man page"
	done
	quietly "$1/bin/panelspec" pwm "$root/specs/innolux-g104xce-lm1.yaml" --period 100us \
		--duty 3% --json
	logged '"duty_ns": *20000\b'
}

enter reference
quietly cc -I"$root/include" tour.c "$PANELSPEC_BUILD/src/libpanelspec.a" -o tour
./tour >"$scratch/expected"
grep -q mV "$scratch/expected" || fail "the tour prints nothing"
# The datasheet's waits: VCC's 10 ms rise and the controller's 5, then 450, 60 and 10.
[ "$(sed -n '/^staged power/,$s/ ms .* on$//p' "$scratch/expected" | xargs)" = \
	"0 15 465 525 535" ] || fail "the tour's staged power-on is wrong"

enter installed
install_build "$scratch/first"
through_pkg_config "$libdir"
! grep -rIlF -e "$PREFIX" -e "$root" "$PREFIX" || fail "those files hold a path"

enter moved
mv "$PREFIX" "$scratch/second"
through_pkg_config "$scratch/second${libdir#"$PREFIX"}"

enter find_package
mv "$scratch/second" "$scratch/third place"
PREFIX="$scratch/third place"
programs_run "$PREFIX"
through_cmake find_package static -DCMAKE_PREFIX_PATH="$PREFIX"
through_cmake find_package shared -DBUILD_SHARED_LIBS=ON

enter fetch_content
make_repository "$scratch/repository"
through_cmake FetchContent static -DPANELSPEC_URL="file://$scratch/repository" \
	-DHOST_GENERATOR="$PREFIX/bin/panelspec-gen"
grep -q 'library alone, as a subproject' configure.log || fail "a subproject does not say so"
grep -qx 'CMAKE_BUILD_TYPE:STRING=' build/CMakeCache.txt || fail "the parent's build type changed"
quietly cmake --install build --prefix "$PWD/parent"
[ ! -e parent ] || fail "a subproject installs itself"
through_cmake FetchContent shared -DBUILD_SHARED_LIBS=ON -DFETCHCONTENT_UPDATES_DISCONNECTED=ON

enter deb
ln -s "$PANELSPEC_BUILD" build
(umask 077 && run_example install.md "A Debian package")
! dpkg-deb --contents packages/*.deb | grep -v '^.r..r..r.. root/root' ||
	fail "not everyone may read those"
[[ $(dpkg-deb --field packages/*.deb Depends) =~ ^libc6[^,]*$ ]] || fail "the .deb needs more"
dpkg-deb --extract packages/*.deb unpacked
programs_run unpacked/usr
through_pkg_config "$(dirname "$(find "$PWD/unpacked/usr" -name libpanelspec.a)")"
ln -s usr/lib unpacked/lib
through_find_package "$PWD/unpacked"

# The library alone: with libyaml and libfdt out of sight, and in a multiarch directory.
copy_tree "$scratch/alone"
cd "$scratch/alone" || exit
multiarch=lib/$(cc -print-multiarch)
cat >hide.cmake <<-END
	set(CMAKE_FIND_ROOT_PATH "$PWD/nothing")
	set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
	set(CMAKE_INSTALL_LIBDIR $multiarch CACHE STRING "")
END
PREFIX=$scratch/fourth
CMAKE_TOOLCHAIN_FILE=$PWD/hide.cmake run_example install.md "Build and install"
logged 'library alone, as libyaml or libfdt is missing'
grep -q 'FLAGS = .*-O[23]' build/build.ninja || fail "the default build is not optimised"
[ ! -e "$PREFIX/bin" ] || fail "there are programs after all"

run_example install.md "Cross builds"
logged 'library alone, in a cross build'
quietly cmake --install build-arm --prefix "$scratch/arm"
quietly readelf -h "$scratch"/arm/lib*/libpanelspec.a
logged 'Machine: +ARM'

run_example install.md "Without CMake"
quietly cc -Iinclude "$root/examples/tour.c" ./*.o -o tour
tours static ./tour

enter multiarch
through_pkg_config "$PREFIX/$multiarch"
through_find_package "$PREFIX"
sed -i 's/REQUIRED/REQUIRED COMPONENTS gen/' CMakeLists.txt
refuses 'has no panelspec::gen' cmake user
