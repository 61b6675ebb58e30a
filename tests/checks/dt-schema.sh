#!/bin/bash
# SPDX-License-Identifier: MIT
# Exported overlays, applied to a board, pass dt-validate once Linux's bindings know the compatible.
# Those for our own driver pass with the bindings in ports/linux, which also reject wrong nodes.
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
cp -r "$root/ports/linux/bindings" .

# export_onto_board NAME PANEL OPTION...: writes NAME.dtb.
export_onto_board() {
	quietly "$PANELSPEC_BUILD/panelspec" export "$2" --format dts --output panel.dts \
		--supply vcc --backlight light --node panel "${@:3}"
	quietly dtc -@ -o panel.dtbo panel.dts
	quietly fdtoverlay -i board.dtb -o "$1.dtb" panel.dtbo
}

quietly dtc -@ -o board.dtb "$root/tests/fixtures/dt-schema/board.dts"
for panel in G104XCE-LM1 "$root"/tests/fixtures/dt-schema/*.yaml; do
	name=$(basename "$panel" .yaml)
	export_onto_board "$name" "$panel" --period 5ms
done
export_onto_board ours-built-in G104XCE-LM1 --driver panelspec
export_onto_board ours-assumed G104SN03-V0 --driver panelspec --allow-assumed
export_onto_board ours-lines "$root/tests/u-boot/own.yaml" --driver panelspec \
	--wire reset=pins:3:1 --wire enable=pins:4:0 --wire GATE_bias=vcc
for name in dual parallel; do
	# Our driver needs a power sequence.
	sed -n '/^power:/,$p' "$root/tests/linux/standby-first.yaml" |
		cat "$root/tests/fixtures/dt-schema/$name.yaml" - >powered.yaml
	export_onto_board ours-$name powered.yaml --driver panelspec
done
for binding in bindings/*/*/panelspec,*.yaml; do
	quietly dt-doc-validate -u bindings "$binding"
	[[ ! -s log ]] || fail "dt-doc-validate said:"$'\n'"$(cat log)"
	dt-extract-example "$binding" >example.dts
	quietly dtc -o "ours-example-${binding##*,}.dtb" example.dts
done

# dt-validate exits 0 whatever it finds.
validate() {
	quietly dt-mk-schema -j -o schema.json bindings
	quietly dt-validate -s schema.json G104XCE-LM1.dtb dual.dtb parallel.dtb ours-*.dtb
}

validate
logged "'innolux,g104xce-lm1' is not one of"
logged "'auo,dual-1' is not one of"

(cd bindings/display/panel && run_example export.md "Linux's bindings")
sed -i '/- tbs,a711-panel/{p; s/tbs.*/innolux,g104xce-lm1/}' bindings/display/panel/panel-lvds.yaml
validate
[[ ! -s log ]] || fail "dt-validate said:"$'\n'"$(cat log)"

cp ours-lines.dtb wrong.dtb
fdtput -d wrong.dtb /panel panelspec,table
fdtput -t s wrong.dtb /panel data-mapping vesa-30
fdtput wrong.dtb /backlight default-on
fdtput -t u ours-built-in.dtb /panel prepare-delay-ms 10
quietly dt-validate -s schema.json wrong.dtb ours-built-in.dtb
logged "'prepare-delay-ms' does not match"
logged "'panelspec,table' is a required property"
logged "'vesa-30' is not one of"
logged "'default-on' does not match"
