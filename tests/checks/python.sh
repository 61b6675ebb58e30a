#!/bin/bash
# SPDX-License-Identifier: MIT
# The Python binding installs offline in each way, and passes its tests and the manual's examples.
# shellcheck source=tests/install/support.sh
. tests/install/support.sh

export PANELSPEC_BUILD
quietly python3 scripts/api stale
run_example bindings.md "Keeping the bindings up to date"

export CLONE=$scratch/clone PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
make_repository "$CLONE"
install_build "$scratch/prefix"
cd "$scratch" || exit

# Running the system's pip in an empty environment saves installing one there.
quietly /usr/bin/python3 -m venv --without-pip environment
pip_home=$(/usr/bin/python3 -c 'import pip; print(pip.__path__[0])')
printf '#!/bin/sh\nexec python3 "%s/__pip-runner__.py" "$@"\n' "$pip_home" >environment/bin/pip
chmod +x environment/bin/pip
PATH=$scratch/environment/bin:$PREFIX/bin:$PATH

report() {
	quietly python3 "$root/examples/panel_report.py" "$@"
}

CFLAGS=-O0 run_example bindings.md "Installing for Python"
report G104XCE-LM1 --clock 59.4
logged '1024x768 at (59.9|60.0). Hz, from 59.4 MHz'
logged '460 ms  backlight_supply'
logged 'timing.clock is inferred'
example bindings.md "Using Python" python >using.py
python3 using.py | xargs >log
logged '^vcc True start the signal backlight_supply True .* stop the signal vcc False$'
quietly pip uninstall --yes panelspec

# An sdist builds with no clone around it.
(cd "$CLONE/bindings/python" && python3 -c "import build_backend as b; b.build_sdist('$scratch')")
CFLAGS=-O0 quietly pip wheel panelspec-*.tar.gz --wheel-dir from-sdist

run_example bindings.md "Building a wheel"
rm -rf "$CLONE"
quietly python3 -m unittest discover -s "$root/bindings/python/tests"
quietly python3 -c '
import importlib.metadata, panelspec
major, minor, patch = map(int, importlib.metadata.version("panelspec").split("."))
assert panelspec.version() == major * 10000 + minor * 100 + patch'
report "G104SN03 V0"
logged 'the datasheet gives no values'
refuses 'pixel clock 40 MHz is under the minimum of 57.7 MHz' \
	python3 "$root/examples/panel_report.py" G104XCE-LM1 --clock 40

write_own_spec
run_example bindings.md "Your own panels in Python"
example bindings.md "Your own panels in Python" python >kiosk.py
mkdir backlight
echo 255 >backlight/max_brightness
quietly python3 kiosk.py backlight 1
[ "$(cat backlight/brightness)" = 13 ] || fail "the minimum duty, 5% of 255, rounds up to 13"
for panel in panel.bin my-panel.yaml; do
	report "$panel"
	logged 'from 65.1 MHz'
done

PKG_CONFIG_PATH=$libdir/pkgconfig run_example bindings.md "Full panels and sets in Python"
example bindings.md "Full panels and sets in Python" python >own.py
[ "$(python3 own.py)" = "ACME-1 65100000" ] || fail "a user's panel is misread"

# The installed package is typed, for its users too.
echo 'import panelspec; panelspec.find(1)' >mistake.py
refuses 'mistake.py:1: error: Argument 1 to "find"' /usr/bin/python3 -m mypy --strict \
	--cache-dir /dev/null --python-executable environment/bin/python3 using.py kiosk.py own.py \
	mistake.py
logged 'Found 1 error in 1 file'
