# SPDX-License-Identifier: MIT
"""Compares the binding with the C headers, as the C compiler reads them."""

import ctypes
import dataclasses
import enum
import os
import re
import shlex
import subprocess
import unittest
from pathlib import Path

import panelspec
from panelspec._generated import abi, constants

INCLUDE = Path(__file__).resolve().parents[3] / "include"
STRUCTURES = {name: value for name, value in vars(abi).items()
              if isinstance(value, type) and issubclass(value, ctypes.Structure)}


def compile_c(flag, source=""):
    command = [*shlex.split(os.environ.get("CC", "cc")), flag, f"-I{INCLUDE}", "-xc", "-"]
    return subprocess.run(command, input="#include <panelspec/panelspec.h>\n" + source, text=True,
                          capture_output=True)


HEADERS = compile_c("-E").stdout


class AgainstC(unittest.TestCase):
    def assert_in_c(self, values):
        lines = [f'_Static_assert({c} == {value}, "{c}");\n' for c, value in values.items()]
        result = compile_c("-fsyntax-only", "".join(lines))
        self.assertEqual(result.returncode, 0, result.stderr)

    def test_a_wrong_value_is_noticed(self):
        with self.assertRaisesRegex(AssertionError, "PANELSPEC_LINE_SIGNAL"):
            self.assert_in_c({"PANELSPEC_LINE_SIGNAL": 2})

    def test_every_struct_is_laid_out_as_in_c(self):
        self.assertEqual(set(STRUCTURES), set(re.findall(r"struct (panelspec_\w+) {", HEADERS)))
        values = {}
        for name, structure in STRUCTURES.items():
            values[f"sizeof(struct {name})"] = ctypes.sizeof(structure)
            values[f"_Alignof(struct {name})"] = ctypes.alignment(structure)
            for field, _ in structure._fields_:
                values[f"offsetof(struct {name}, {field})"] = getattr(structure, field).offset
                values[f"sizeof(((struct {name} *)0)->{field})"] = getattr(structure, field).size
        self.assert_in_c(values)

    def test_every_field_reaches_its_record(self):
        for name in set(STRUCTURES) - {"panelspec_sequencer", "panelspec_wide_board"}:
            record = getattr(panelspec, name.removeprefix("panelspec_").title().replace("_", ""))
            self.assertLessEqual({field for field, _ in STRUCTURES[name]._fields_} - {"reserved"},
                                 {field.name for field in dataclasses.fields(record)})

    def test_every_constant_has_its_value_in_c(self):
        values = {f"PANELSPEC_{name}": value for name, value in vars(constants).items()
                  if type(value) is int}
        kinds = {name.lower(): value for name, value in vars(constants).items()
                 if isinstance(value, enum.EnumMeta)}
        enums = re.findall(r"enum panelspec_(\w+?)(?:_code)? {(.*?)}", HEADERS, re.DOTALL)
        self.assertTrue(enums)
        others = {"switched": {"OFF": constants.Switched.OFF, "ON": constants.Switched.ON},
                  "line_mask": {name: sum(1 << line for line in lines) for name, lines
                                in vars(constants.LineMask).items() if name.isupper()}}
        for name, body in enums:
            members = others.get(name) or kinds[name.replace("_", "")].__members__
            c_names = [each for each in re.findall(r"(PANELSPEC_\w+) =", body)
                       if each not in values]
            self.assertEqual(len(c_names), len(members), name)
            for c_name, (member, value) in zip(c_names, members.items()):
                self.assertTrue(c_name.endswith("_" + member), c_name)
                values[c_name] = int(value)
        self.assert_in_c(values)

    def test_every_failure_has_an_exception(self):
        self.assertEqual({kind.status for kind in panelspec.Error.__subclasses__()},
                         {status for status in panelspec.Status if status != panelspec.Status.OK})

    def test_every_function_is_called(self):
        declared = set(re.findall(r"\b(panelspec_\w+)(?<!_fn)\(", HEADERS))
        accessors = set(re.findall(r"struct panelspec_panel \*\s*(\w+)\(void\)", HEADERS))
        plans = {name for name in declared if name.startswith("panelspec_plan_")}
        self.assertEqual(declared - accessors - plans, set(abi.FUNCTIONS))
        source = "".join(path.read_text() for path in Path(panelspec.__file__).parent.glob("*.py"))
        # A plan only saves a firmware's flash, and this binding always has the whole library.
        # run() has its own loop, so that signal handlers and other threads get their turn.
        for name in set(abi.FUNCTIONS) - {"panelspec_sequencer_load", "panelspec_sequencer_run"}:
            self.assertIn(f'"{name.removeprefix("panelspec_")}"', source, f"{name} is not bound")
        names = {panelspec.Panel.load(accessor).name for accessor in accessors}
        self.assertEqual(names, {panel.name for panel in panelspec.builtin()})
