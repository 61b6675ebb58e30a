# SPDX-License-Identifier: MIT
"""Derive from the public headers what would otherwise be written twice."""

import argparse
import sys
from pathlib import Path

import pins
import python_binding
import rust_binding
from headers import Headers

ROOT = Path(__file__).resolve().parents[2]


def bindings(include: Path) -> dict[Path, str]:
    api = Headers(include, ["panelspec.h"]).read()
    return {ROOT / "bindings" / directory / name: text
            for directory, files in (("python/panelspec/_generated", python_binding.files(api)),
                                     ("rust/src/generated", rust_binding.files(api)))
            for name, text in files.items()}


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/api", description=__doc__)
    parser.add_argument("what", choices=("bindings", "stale", "pins"),
                        help="bindings: write their generated files; stale: fail if that would "
                             "change one; pins: print the layouts and constants")
    parser.add_argument("--include", type=Path, default=ROOT / "include", metavar="DIR")
    arguments = parser.parse_args()

    if arguments.what == "pins":
        names = sorted(path.name for path in arguments.include.glob("panelspec/*.h"))
        print("\n".join(pins.lines(Headers(arguments.include, names))))
        return 0

    stale = {path: text for path, text in bindings(arguments.include).items()
             if not path.exists() or path.read_text(encoding="utf-8") != text}
    for path, text in stale.items():
        if arguments.what == "stale":
            print(f"{path} is stale: run python3 scripts/api bindings", file=sys.stderr)
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
    return int(arguments.what == "stale" and bool(stale))


sys.exit(main())
