# SPDX-License-Identifier: MIT
"""Run the sandbox on a device tree, and read what rig.c prints."""
import os
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TREE = Path(os.environ["U_BOOT"])
PINS = ["vcc", "supply", "enable", "signal", "reset", "standby", "bias", "panel_enable"]


def compile_tree(source, blob):
    includes = [f"-I{path}" for path in (HERE, HERE / "../../examples/u-boot", TREE / "include")]
    expanded = subprocess.check_output(["cpp", "-nostdinc", "-undef", "-xassembler-with-cpp",
                                        *includes], input=source.encode())
    subprocess.run(["dtc", "-q", "-o", blob], input=expanded, check=True)


class Step:
    """What one step did: its result, its edges, and how it left the board."""

    def __init__(self, result, edges, on, pwm):
        self.result, self.edges, self.on, self.pwm = result, edges, set(on), pwm
        self.lines = {line for _, line, _ in edges}


class Recording:
    """`order` is the controller's: p probes the panel, s starts the signal, b enables the
    backlight, and a dot takes 5 ms."""

    def __init__(self, panel, steps, tree="", order="psb", program="u-boot"):
        with tempfile.NamedTemporaryFile() as blob:
            compile_tree(f'#include "board.dtsi"\n&controller {{ order = "{order}"; }};\n'
                         f'&panel {{ compatible = "{panel.compatible}"; }};\n'
                         f'{panel.tree}\n{tree}', blob.name)
            self.text = subprocess.check_output(
                [TREE / program, "-d", blob.name, "-c", f"rig {steps}"],
                stdin=subprocess.DEVNULL, timeout=60, text=True)
        self.steps, edges, on, pwm = [], [], set(), None
        for kind, *words in filter(None, map(str.split, self.text.splitlines())):
            if kind == "timing":
                self.timing = list(map(int, words))
            elif kind == "=":
                self.steps.append(Step(int(words[2]), edges, on, pwm))
                edges = []
            elif kind == "@":
                if words[1] == "pwm":
                    pwm = tuple(map(int, words[2:]))
                    line, high = "pwm", pwm[0] > 0
                else:
                    line, high = PINS[int(words[2])], words[3] == "1"
                if high != (line in on):
                    edges.append((int(words[0]), line, "on" if high else "off"))
                    on ^= {line}
        assert len(self.steps) == len(steps.split()), self.text

    def edges(self, first_step=0):
        return [edge for step in self.steps[first_step:] for edge in step.edges]
