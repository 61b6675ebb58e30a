# SPDX-License-Identifier: MIT
"""What ports/u-boot/install.py does to a tree, and what it refuses."""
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
        self.set_release("2025", "01")

    def set_release(self, year, month):
        (self.tree / "Makefile").write_text(f"VERSION = {year}\r\nPATCHLEVEL = {month}\n")

    def install(self, *arguments, script="ports/u-boot/install.py"):
        return subprocess.run([ROOT / script, *arguments], capture_output=True, text=True)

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

    def test_it_names_the_release_and_refuses_one_that_cannot_work(self):
        for year, month, cause in [("2022", "01", "U-Boot 2022.01, and the driver needs 2022.04"),
                                   ("6", "12", "not a U-Boot source tree")]:
            self.set_release(year, month)
            before, result = self.files(), self.install(self.tree)
            self.assertEqual((result.returncode, self.files()), (1, before))
            self.assertIn(cause, result.stderr)
        for year, month, untried in ("2022", "04", False), ("2099", "10", True):
            self.set_release(year, month)
            said = self.install(self.tree).stdout
            self.assertIn(f"for U-Boot {year}.{month}.", said)
            self.assertEqual("newest release that it has run on" in said, untried)

    def test_a_tree_from_release_1_1_is_updated_by_the_path_of_1_1(self):
        makefile = self.tree / "drivers/video/Makefile"
        makefile.write_text("obj-$(CONFIG_$(SPL_TPL_)PANELSPEC) += panelspec/\n")
        self.assertEqual(self.install(self.tree, script="examples/u-boot/install.py").returncode, 0)
        for phase, built in ("", "panelspec/"), ("PHASE_=SPL_", ""), ("SPL_TPL_=SPL_", ""):
            said = subprocess.check_output(
                ["make", "-sf", makefile, "--eval", "all:;@echo $(obj-y)", "CONFIG_PANELSPEC=y",
                 *phase.split()], text=True)
            self.assertEqual(said.strip(), built)

    def test_every_built_in_panel_can_be_chosen(self):
        names = [path.stem for path in ROOT.glob("src/generated/panel_*.c")]
        self.assertTrue(names)
        for file in "Kconfig", "Makefile", "uboot_panel.c":
            text = (ROOT / "ports/u-boot/driver" / file).read_text()
            for name in names:
                self.assertIn(name.replace("panel", "panelspec").upper(), text, file)
