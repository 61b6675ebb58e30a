# SPDX-License-Identifier: MIT
"""Run the sandbox on a device tree, and read what the rig prints."""
import functools
import subprocess
import unittest
from pathlib import Path

from datasheets import OWN, PANELS, breaches
from variants import DEFAULTS, TREE, program, scratch_file

HERE = Path(__file__).resolve().parent
PINS = ["vcc", "supply", "enable", "signal", "reset", "standby", "bias", "panel_enable"]
BACKLIGHT = {"supply", "enable", "pwm"}
PERIOD_NS = 5_000_000


@functools.cache
def board_source():
    includes = [HERE.parent.parent / "examples/u-boot", TREE / "include",
                TREE / "dts/upstream/include"]
    return subprocess.check_output(["cpp", "-nostdinc", "-undef", "-xassembler-with-cpp",
                                    *(f"-I{path}" for path in includes), HERE / "board.dtsi"],
                                   text=True)


@functools.cache
def compile_tree(source):
    blob = scratch_file(".dtb")
    subprocess.run(["dtc", "-q", "-@", "-o", blob], input=source, text=True, check=True)
    return blob


def board_tree(panel, tree="", order="psb"):
    """`order` is the controller's: p probes the panel, s starts the signal, b enables the
    backlight, l sets its level, f fails, a dot takes 5 ms, and a comma 0.7 ms."""
    return compile_tree(f'{board_source()}\n&controller {{ order = "{order}"; }};\n'
                        f'&panel {{ compatible = "{panel.compatible}"; }};\n{panel.tree}\n{tree}')


class Step:
    """What one step did: its result, its edges, and how it left the board."""

    def __init__(self, words, edges, states, pwm):
        self.start_us, self.end_us, self.result, self.requested_gpios = map(int, words[:4])
        self.edges, self.pwm = edges, pwm
        self.lines = {line for _, line, _ in edges}
        self.on = {line for line, state in states.items() if state == "1"}
        self.driven = {line for line, state in states.items() if state != "z"}
        self.took_ms = (self.end_us - self.start_us) / 1000

    def time_ms(self, line, state="on"):
        return next(at_us for at_us, *edge in self.edges if edge == [line, state]) / 1000


class Recording:
    def __init__(self, sandbox, blob, steps):
        self.text = subprocess.check_output([sandbox, "-d", blob, "-c", f"rig {steps}"],
                                            stdin=subprocess.DEVNULL, timeout=60, text=True)
        self.steps, self.boot_on, edges, states, pwm = [], set(), [], {}, None
        for kind, *words in filter(None, map(str.split, self.text.splitlines())):
            if kind in ("timing", "release"):
                setattr(self, kind, list(map(int, words)))
            elif kind == "boot-on":
                self.boot_on.add(words[0])
            elif kind == "=":
                self.steps.append(Step(words, edges, states, pwm))
                edges = []
            elif kind == "@":
                if words[1] == "pwm":
                    line, state, pwm = "pwm", words[2], tuple(map(int, words[3:]))
                else:
                    line, state = PINS[int(words[2])], words[3]
                if (state == "1") != (states.get(line) == "1"):
                    edges.append((int(words[0]), line, "on" if state == "1" else "off"))
                states[line] = state
        if len(self.steps) != len(steps.split()):
            raise RuntimeError(f"The sandbox did not run every step:\n{self.text}")

    def edges(self, first_step=0):
        return [edge for step in self.steps[first_step:] for edge in step.edges]


class Case(unittest.TestCase):
    """A subclass names the options that differ from their defaults."""
    options, fault = (), None

    def record(self, panel, steps, tree="", order="psb", example_board=False, blob=None):
        sandbox = program(DEFAULTS ^ set(self.options), self.fault, example_board)
        return Recording(sandbox, blob or board_tree(panel, tree, order), steps)

    def legal(self, panel, steps, tree="", **options):
        """Runs steps that must all succeed and break no interval."""
        run = self.record(panel, steps, tree, **options)
        self.assertEqual({step.result for step in run.steps}, {0}, run.text)
        self.assertEqual(breaches(panel, run.edges()), set(), run.text)
        return run

    def refused(self, panel, tree, cause, **options):
        run = self.record(panel, "cold boot", tree, **options)
        self.assertLess(run.steps[1].result, 0, run.text)
        self.assertIn(cause, run.text)
        self.assertEqual(run.edges(), [])
        self.assertEqual(run.steps[1].requested_gpios, 0)


def for_every_panel(test):
    def each(self):
        for panel in PANELS:
            with self.subTest(panel.compatible):
                test(self, panel)
    return each


def all_lines(panel):
    additional = {"reset", "standby", "bias"} if panel.intervals is OWN.intervals else set()
    return {"vcc", "signal"} | BACKLIGHT | additional


def span_ms(step):
    return (step.edges[-1][0] - step.edges[0][0]) / 1000


def strict(label, pin, more=""):
    return f'&{label} {{ compatible = "test,strict_regulator"; pin = <{pin}>; {more} }};'
