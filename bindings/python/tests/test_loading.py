# SPDX-License-Identifier: MIT
"""Panels from binary tables, YAML specs and shared libraries."""

import gc
import os
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import panelspec as ps

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ["PANELSPEC_BUILD"]).resolve()
SPEC = (ROOT / "specs/innolux-g104xce-lm1.yaml").read_text().replace("G104XCE-LM1", "ACME-1")


def run(*command):
    return subprocess.run(command, check=True, capture_output=True).stdout


def with_command(installed):
    return mock.patch.dict(os.environ, PATH=str(BUILD) if installed else "")


class Loading(unittest.TestCase):
    def setUp(self):
        self.directory = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.directory)

    def spec(self, clock="65.1 MHz", name="my panel.yaml", encoding="utf-8"):
        path = self.directory / name
        path.write_text(SPEC.replace("typ: 65 MHz", f"typ: {clock}"), encoding)
        return path

    def table(self):
        return run(BUILD / "panelspec", "export", self.spec(), "--format", "table")

    def library(self, clock, name="libacme.so"):
        tables, path = self.directory / "tables", self.directory / name
        run(BUILD / "panelspec-gen", "--set", "acme", "-o", tables, self.spec(clock))
        run(*shlex.split(os.environ.get("CC", "cc")), "-shared", "-fPIC", f"-I{ROOT}/include",
            *tables.glob("*.c"), "-o", path)
        return path

    def assert_acme(self, panel, clock_hz=65_100_000):
        self.assertEqual((panel.name, panel.mode_typical().clock_hz), ("ACME-1", clock_hz))

    def test_bytes_are_not_needed_afterwards(self):
        table = self.table()
        padded = bytearray(b"\0" + table + b"\xff" * 99)
        panel = ps.Panel.load(memoryview(padded)[1:])
        padded[:] = bytes(len(padded))
        gc.collect()
        self.assert_acme(panel)
        self.assertEqual(panel.power_schedule().on[2].at_us, 460_000)
        self.assertEqual(ps.Panel.load(table), ps.Panel.load(bytearray(table)))
        self.assertRaises(ps.NotLinkedError, panel.pins)

    def test_a_table_file_needs_no_command(self):
        path = self.directory / "eeprom"
        path.write_bytes(self.table())
        with with_command(False):
            self.assert_acme(ps.Panel.load(path))
            self.assert_acme(ps.Panel.load(str(path)))

    def test_a_bad_table_is_refused_with_the_reason(self):
        table, path = self.table(), self.directory / "bad.bin"
        for data, kind, reason in ((table[:-1], ps.CorruptError, ""),
                                   (table[:40] + b"\x55\xaa" + table[42:], ps.CorruptError, ""),
                                   (table[:4] + b"\x7f" + table[5:], ps.FormatError, "newer"),
                                   (b"\xff" * 256, ps.FormatError, "--format table"),
                                   (b"", ps.FormatError, "--format table")):
            path.write_bytes(data)
            self.assertRaisesRegex(kind, reason or ".", ps.Panel.load, data)
            self.assertRaisesRegex(kind, f"bad.bin.*{reason}", ps.Panel.load, path)
        self.assertRaisesRegex(FileNotFoundError, "missing.yaml", ps.Panel.load, "missing.yaml")

    def test_a_spec_goes_through_the_command(self):
        with with_command(True):
            self.assert_acme(ps.Panel.load(self.spec()))
            self.assert_acme(ps.Panel.load(self.spec("65.2 MHz")), 65_200_000)
            self.assert_acme(ps.Panel.load(self.spec(name="A+B", encoding="utf-16")))
            self.assert_acme(ps.Panel.load("acme_panel_acme_1", self.spec()))
            self.assertRaisesRegex(ps.FormatError, r"my panel.yaml:\d+", ps.Panel.load,
                                   self.spec("65 parsecs"))

    def test_without_the_command_a_spec_says_what_to_do(self):
        with with_command(False), self.assertRaisesRegex(ps.FormatError, "install.*--format table"):
            ps.Panel.load(self.spec())
        self.assertRaisesRegex(ps.FormatError, "Panel.load", ps.PanelSet.load, "panelspec_set_acme",
                               self.spec())

    def test_a_rebuilt_library_gives_its_new_limits(self):
        path = self.library("65.1 MHz")
        old = ps.Panel.load("acme_panel_acme_1", path)
        self.assertEqual(ps.PanelSet.load("panelspec_set_acme", path).find("acme-1"), old)
        path.write_bytes(self.library("65.2 MHz", "new.so").read_bytes())  # in place, as cp does
        self.assert_acme(ps.Panel.load("acme_panel_acme_1", path), 65_200_000)
        self.assert_acme(*ps.PanelSet.load("panelspec_set_acme_limits", path), 65_200_000)
        self.assert_acme(old)
        self.assertRaisesRegex(ps.ArgumentError, "accessor", ps.Panel.load, path)

    def test_a_rebuilt_library_is_refused_where_no_copy_can_be_made(self):
        with mock.patch.object(tempfile, "tempdir", str(self.directory / "missing")):
            self.assert_acme(ps.Panel.load("acme_panel_acme_1", self.library("65.3 MHz")),
                             65_300_000)
            self.assertRaisesRegex(OSError, "has changed", ps.Panel.load, "acme_panel_acme_1",
                                   self.library("65.4 MHz"))
