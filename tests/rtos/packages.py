# SPDX-License-Identifier: MIT
"""Checks the three manifests, and copies what each one packages into the directory that is given.

Prints the CMake folder that zephyr/module.yml names.
"""
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import kconfiglib
import yaml

ROOT = Path(__file__).resolve().parents[2]


def copy(destination, wanted):
    listed = subprocess.check_output(["git", "ls-files", "-co", "--exclude-standard"], cwd=ROOT,
                                     text=True)
    for name in filter(wanted, listed.splitlines()):
        (destination / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, destination / name)


def main(work):
    header = (ROOT / "include/panelspec/version.h").read_text()
    version = ".".join(re.findall(r"define PANELSPEC_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))

    component = yaml.safe_load((ROOT / "idf_component.yml").read_text())
    assert component["version"] == version, f"idf_component.yml is not at {version}"
    excluded = tuple(pattern.removesuffix("**/*") for pattern in component["files"]["exclude"])
    copy(work / "component", lambda name: not name.startswith(excluded))

    library = json.loads((ROOT / "library.json").read_text())
    assert library["version"] == version, f"library.json is not at {version}"
    copy(work / "library", lambda name: name.split("/")[0] in library["export"]["include"])
    assert (work / "library" / library["build"]["includeDir"] / library["headers"]).is_file()

    module = yaml.safe_load((ROOT / "zephyr/module.yml").read_text())
    kconfig = kconfiglib.Kconfig(str(ROOT / module["build"]["kconfig"]))
    option = kconfig.syms["PANELSPEC"]
    assert option.str_value == "n" and option.set_value("y") and option.str_value == "y"
    assert not kconfig.warnings, kconfig.warnings
    print(ROOT / module["build"]["cmake"])


main(Path(sys.argv[1]))
