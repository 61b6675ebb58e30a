# SPDX-License-Identifier: MIT
"""Runs the two programs as users run them. PANELSPEC_BUILD names the directory that holds them."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PANELSPEC_BUILD", ROOT / "build")).resolve()
PANELSPEC = BUILD / "panelspec"
PANELSPEC_GEN = BUILD / "panelspec-gen"
SPECS = ROOT / "specs"
FIXTURES = ROOT / "tests" / "fixtures"

PANELS = ["G104AGE-L02", "G104SN03 V0", "G104X1-L03", "G104XCE-LM1", "G104XVN01.0"]
MODE_KEYS = ["clock_hz", "hactive", "hfront_porch", "hsync_len", "hback_porch",
             "vactive", "vfront_porch", "vsync_len", "vback_porch"]

# The least that a spec can say. Tests add the groups that they need.
MADE_UP = """format: 1
name: Made Up
geometry: {hactive: 640, vactive: 480}
timing:
  clock: {min: 24 MHz, typ: 25 MHz, max: 30 MHz}
  htotal: {min: 760, typ: 800, max: 900}
  vtotal: {min: 500, typ: 525, max: 560}
"""

# A sanitizer's own exit code is 1, which would pass for a refusal.
ENVIRONMENT = dict(os.environ)
for variable in ("ASAN_OPTIONS", "UBSAN_OPTIONS"):
    ENVIRONMENT[variable] = os.environ.get(variable, "") + ":exitcode=99:halt_on_error=1"


class Result:
    """How a program ended: `code`, `out` and `err` as text, and `raw` for the output's bytes."""

    def __init__(self, process):
        self.code = process.returncode
        self.raw = process.stdout
        self.out = process.stdout.decode(errors="replace")
        self.err = process.stderr.decode(errors="replace")

    @property
    def json(self):
        return json.loads(self.raw.decode())


def run(program, *arguments, stdin=b"", cwd=None):
    """Runs any program. `stdin` is text or bytes. It is a failure if one of ours crashes."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    words = [word if isinstance(word, bytes) else str(word) for word in (program, *arguments)]
    result = Result(subprocess.run(words, input=data, capture_output=True, cwd=cwd,
                                   env=ENVIRONMENT, timeout=120, check=False))
    if program in (PANELSPEC, PANELSPEC_GEN) and result.code not in (0, 1, 2):
        raise AssertionError(f"{words} died with {result.code}\n{result.err}")
    return result


class CommandTest(unittest.TestCase):
    """Each test runs its programs in a directory of its own, `self.scratch`."""

    maxDiff = None

    def setUp(self):
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.scratch = Path(directory.name)

    def write(self, name, content):
        """Puts text or bytes in a scratch file, and returns its path."""
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def tool(self, program, *arguments, code=0, stdin=b""):
        """Runs a program, and asserts its exit code."""
        result = run(program, *arguments, stdin=stdin, cwd=self.scratch)
        self.assertEqual(result.code, code, f"{program} {arguments}\n{result.out}{result.err}")
        return result

    def panelspec(self, *arguments, code=0, stdin=b""):
        return self.tool(PANELSPEC, *arguments, code=code, stdin=stdin)

    def json(self, *arguments, code=0, stdin=b""):
        """Runs panelspec with --json, and returns the object."""
        return self.panelspec(*arguments, "--json", code=code, stdin=stdin).json

    def usage_error(self, *arguments, stdin=b""):
        """Asserts exit 2 with nothing on standard output, and returns the message."""
        result = self.panelspec(*arguments, code=2, stdin=stdin)
        self.assertEqual(result.out, "")
        return result.err
