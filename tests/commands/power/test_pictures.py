# SPDX-License-Identifier: MIT
"""Where the diagram of a power sequence puts its edges and its times."""
import re
from xml.etree import ElementTree

from support import FIXTURES, CommandTest

SVG = "{http://www.w3.org/2000/svg}"
SPEC = (FIXTURES / "two-supplies.yaml").read_text()


class Diagram(CommandTest):
    def draw(self, spec):
        return ElementTree.fromstring(self.panelspec("power", "-", "--svg=-", stdin=spec).raw)

    def rises(self, spec):
        """The x at which each line starts and ends its rise, from the top row down."""
        return [tuple(map(int, re.match(r"M(\d+) \d+L(\d+)", path.get("d")).groups()))
                for path in self.draw(spec).iter(SVG + "path") if path.get("fill-opacity")]

    def test_supplies_that_are_switched_together_rise_together(self):
        vcc, avdd, signal, _ = self.rises(SPEC)
        self.assertEqual(avdd[0], vcc[0])
        self.assertLess(max(vcc[1], avdd[1]), signal[0])

    def test_a_step_is_drawn_within_a_ramp_only_if_it_can_come_then(self):
        for start, wait, within in ("on", 3, True), ("on", 20, False), ("settled", 0, False):
            vcc, avdd, *_ = self.rises(
                SPEC + f"    - {{name: T8, from: vcc {start}, to: avdd on, min: {wait} ms}}\n")
            self.assertLess(vcc[0], avdd[0])
            self.assertEqual(avdd[0] < vcc[1], within)

    def test_the_times_do_not_touch(self):
        """In DejaVu Sans Bold, the widest common font, '119.763' is 55 pixels wide."""
        places = [int(text.get("x")) for text in self.draw(SPEC).iter(SVG + "text")
                  if text.text == "119.763"]
        self.assertEqual(len(places), 4)
        self.assertGreater(min(b - a for a, b in zip(places, places[1:])), 55 + 8)
