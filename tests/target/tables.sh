# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# Sourced from the repository's root by the checks that run the library on another processor.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

# Together they have a lamp, an HV mode, duty bands, and the most lines that a sequence may have.
# shellcheck disable=SC2034 # for those that source this
specs=("$root"/specs/{auo-g104sn03-v0,auo-g104xvn01.0,innolux-g104xce-lm1}.yaml
	"$root"/tests/abi/frozen/1.1/specs/*.yaml)

# write_tables SPEC: writes tables/target.c, and tables/table.c with the same panel's binary table.
write_tables() {
	rm -rf tables
	quietly "$PANELSPEC_BUILD/panelspec-gen" --set target -o tables "$1"
	quietly "$PANELSPEC_BUILD/panelspec" export "$1" --format table --output exported.bin
	cat <(printf x) exported.bin <(printf '\xff\xff\xff') >table.bin
	xxd -i table.bin >tables/table.c
}
