# SPDX-License-Identifier: MIT
"""What examples/u-boot/install.py does to a tree, and what it refuses."""
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent


class Install(unittest.TestCase):
    def setUp(self):
        self.work = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.tree = self.work / "u boot"
        for name in "drivers/video/Kconfig", "drivers/video/Makefile", "include/panel.h":
            (self.tree / name).parent.mkdir(parents=True, exist_ok=True)
            (self.tree / name).write_text("# no newline")

    def install(self, *arguments):
        return subprocess.run([ROOT / "examples/u-boot/install.py", *arguments],
                              capture_output=True, text=True)

    def files(self):
        return {path: path.is_file() and path.read_bytes() for path in self.tree.rglob("*")}

    def test_a_second_run_changes_nothing_and_keeps_own_panels(self):
        self.assertEqual(self.install(self.tree, HERE / "own.yaml").returncode, 0)
        before = self.files()
        self.assertEqual(self.install(self.tree).returncode, 0)
        self.assertEqual(self.files(), before)

    def test_a_refusal_names_its_cause_and_changes_nothing(self):
        self.install(self.tree, HERE / "own.yaml")
        before, spec = self.files(), self.work / "spec.yaml"
        for old, new, cause in [("identity:", "#", "identity.compatible"),
                                ("acme,lcd7", 'a\\"b', "compatible"), ("25 MHz", "25 V", "25 V")]:
            spec.write_text((HERE / "own.yaml").read_text().replace(old, new))
            result = self.install(self.tree, spec)
            self.assertNotEqual(result.returncode, 0)
            self.assertIn(cause, result.stderr)
            self.assertEqual(self.files(), before)
        self.assertIn("not a U-Boot source tree", self.install(self.work).stderr)

    def test_every_built_in_panel_can_be_chosen(self):
        names = [path.stem for path in ROOT.glob("src/generated/panel_*.c")]
        self.assertTrue(names)
        for file in "Kconfig", "Makefile", "panel.c":
            text = (ROOT / "examples/u-boot/driver" / file).read_text()
            for name in names:
                self.assertIn(name.replace("panel", "panelspec").upper(), text, file)
