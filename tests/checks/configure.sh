#!/bin/bash
# SPDX-License-Identifier: MIT
# Tests that are asked for are built or refused, and ctest never runs an earlier build's programs.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

cd "$scratch"
no_python=-DCMAKE_DISABLE_FIND_PACKAGE_Python3=ON

quietly cmake -S "$root" -B build
quietly ctest --test-dir build -N
logged 'Test +#[0-9]+: library'
quietly cmake -S "$root" -B build -DBUILD_TESTING=OFF
quietly ctest --test-dir build -N
logged 'Total Tests: 0'

refuses 'BUILD_TESTING is on, but' cmake -S "$root" -B build -DBUILD_TESTING=ON $no_python
quietly cmake -S "$root" -B build -UBUILD_TESTING
logged 'not building the tests, as Criterion or Python is missing'
