#!/bin/bash
# SPDX-License-Identifier: MIT
# Exported overlays, applied to a board, pass dt-validate once Linux's bindings know the compatible.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh
. scripts/lib/packages.sh
need_packages dt-schema device-tree-compiler
cd "$scratch"

# The package is 200 MB when installed, so only these are unpacked.
chmod a+rwx . # apt downloads as a user of its own
package=linux-doc-6.12
apt-cache show "$package" >/dev/null 2>&1 || quietly with_apt_lock apt-get update
apt-cache show "$package" >/dev/null 2>&1 ||
	fail "apt has no $package. Debian 12 has it in bookworm-security: add that to apt's sources"
quietly apt-get -o Acquire::Retries=3 download "$package"
mkdir bindings
dpkg-deb --fsys-tarfile "$package"_*.deb | tar -x -C bindings --strip-components=8 --wildcards \
	'*/bindings/'{display/lvds{,-data-mapping},regulator/{fixed-,}regulator}.yaml.gz \
	'*/bindings/leds/backlight/'{common,pwm-backlight}.yaml.gz \
	'*/bindings/display/panel/'{panel-{common,dpi,lvds,timing},display-timings}.yaml.gz \
	'*/bindings/display/panel/advantech,idk-2121wr.yaml.gz'
gunzip -r bindings

quietly dtc -@ -o board.dtb "$root/tests/fixtures/dt-schema/board.dts"
for panel in G104XCE-LM1 "$root"/tests/fixtures/dt-schema/*.yaml; do
	name=$(basename "$panel" .yaml)
	quietly "$PANELSPEC_BUILD/panelspec" export "$panel" --format dts --output panel.dts \
		--supply vcc --backlight light --period 5ms
	quietly dtc -@ -o panel.dtbo panel.dts
	quietly fdtoverlay -i board.dtb -o "$name.dtb" panel.dtbo
done

# dt-validate exits 0 whatever it finds.
validate() {
	quietly dt-mk-schema -j -o schema.json bindings
	quietly dt-validate -s schema.json G104XCE-LM1.dtb dual.dtb parallel.dtb
}

validate
logged "'innolux,g104xce-lm1' is not one of"
logged "'auo,dual-1' is not one of"

(cd bindings/display/panel && run_example boards.md "Linux's bindings")
sed -i '/- tbs,a711-panel/{p; s/tbs.*/innolux,g104xce-lm1/}' bindings/display/panel/panel-lvds.yaml
validate
[[ ! -s log ]] || fail "dt-validate said:"$'\n'"$(cat log)"
