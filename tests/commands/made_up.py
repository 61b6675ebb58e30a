# SPDX-License-Identifier: MIT
"""Small made-up specs, for the tests that hold one panel against another."""
from support import CommandTest, SPECS

GEOMETRY = "{hactive: 800, vactive: 480}"
TIMING = "{clock: {min: 25 MHz, typ: 30 MHz, max: 40 MHz}, htotal: 1000, vtotal: 500}"


def power(*extra, signal="{name: B, from: vcc on, to: signal on, min: 5 ms, max: 50 ms}"):
    """A sequence of VCC and the signal alone, with any more intervals."""
    rows = [signal, "{name: C, from: signal off, to: vcc off, min: 0 ms}",
            "{name: D, from: vcc off, to: vcc on, min: 1 s}", *extra]
    return "{intervals: [" + ", ".join(rows) + "]}"


def pins(*functions):
    rows = (f"{number}: {{symbol: P{number}, function: {function}}}"
            for number, function in enumerate(functions, 1))
    return "{signal: {" + ", ".join(rows) + "}}"


class MadeUpTest(CommandTest):
    def spec(self, name, **groups):
        """Writes a spec of these groups, in YAML's flow style, and returns its file's name."""
        groups = {"format": 1, "name": name, "geometry": GEOMETRY, "timing": TIMING, **groups}
        self.write(f"{name}.yaml", "".join(f"{key}: {text}\n" for key, text in groups.items()))
        return f"{name}.yaml"

    def edited(self, spec, *replacements):
        """Writes a built-in panel's spec with each (old, new) replaced."""
        text = (SPECS / spec).read_text()
        for old, new in replacements:
            self.assertIn(old, text)
            text = text.replace(old, new)
        return self.write("edited.yaml", text)

    def facts(self, panel):
        return {fact["key"]: fact for fact in self.json("show", panel)["facts"]}
