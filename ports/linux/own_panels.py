#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0+ OR MIT
"""Called by Kbuild: writes the tables for PANELSPEC_SPECS, and their device tree match entries."""
import json
import re
import subprocess
import sys
from pathlib import Path


def run(*command: str | Path) -> bytes:
    try:
        return subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    except FileNotFoundError:
        sys.exit(f"PANELSPEC_SPECS needs {command[0]}, which is not on the PATH")
    except subprocess.CalledProcessError as error:
        sys.exit(error.returncode)


def match_entry(spec: Path) -> str:
    if not spec.is_absolute():
        sys.exit(f"PANELSPEC_SPECS needs absolute paths, as in $PWD/{spec}")
    facts = json.loads(run("panelspec", "show", spec, "--json"))["facts"]
    compatible = {fact["key"]: fact["value"] for fact in facts}.get("identity.compatible")
    if not re.fullmatch(r"[\w,.+-]{1,127}", compatible or "", re.ASCII):
        sys.exit(f'{spec}: Linux finds a panel by identity.compatible; give one like "acme,lcd7"')
    return f'{{ .compatible = "{compatible}", .data = panelspec_set_own }},\n'


if __name__ == "__main__":
    directory, *specs = map(Path, sys.argv[1:])
    entries = "".join(map(match_entry, specs))
    run("panelspec-gen", "-o", directory, "--set", "own", *specs)
    (directory / "own_ids.h").write_text(entries, encoding="ascii")
