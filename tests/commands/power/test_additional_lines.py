# SPDX-License-Identifier: MIT
"""A spec's own lines, and intervals in frames, in `power` and `show`."""
import re
from xml.etree import ElementTree

from support import FIXTURES, MADE_UP, CommandTest

SPEC = FIXTURES / "additional-lines" / "more-lines.yaml"


def times(steps):
    return [(step["line"], step["at_us"] // 1000) for step in steps]


class AdditionalLines(CommandTest):
    def test_the_schedule(self):
        answer = self.json("power", SPEC, "--strict")
        self.assertEqual(times(answer["on"]), [("vcc", 0), ("reset", 15), ("disp", 25),
                                               ("avdd", 25), ("signal", 50),
                                               ("backlight_enable", 210)])
        self.assertEqual(times(answer["off"]), [("backlight_enable", 0), ("signal", 80),
                                                ("avdd", 80), ("disp", 90), ("reset", 90),
                                                ("vcc", 95)])
        self.assertEqual((answer["ready_us"], answer["ramps"]["avdd_rise"]["max_us"]),
                         (295000, 5000))

    def test_frames_are_shown_with_their_time(self):
        # The slowest legal frame is 20 ms.
        for verb in ("power", "show"):
            self.assertIn("8 frames (160 ms)", self.panelspec(verb, SPEC).out)
        t7 = self.json("show", SPEC)["intervals"][6]
        self.assertEqual((t7["min_frames"], t7["min_us"], t7["max_frames"]), (8, 160000, None))

    def test_show_names_lines_and_edges(self):
        shown = self.json("show", SPEC)
        self.assertEqual([line["kind"] for line in shown["lines"]],
                         ["supply", "reset", "control", "supply", "signal", "control"])
        self.assertEqual(shown["intervals"][1]["to"], {"line": "reset", "edge": "released"})
        self.assertIn("disp off to reset asserted", self.panelspec("show", SPEC).out)

    def test_a_line_that_the_board_lacks_keeps_its_waits_and_is_unjudged(self):
        answer = self.json("power", SPEC, "--without", "RESET")
        self.assertEqual(times(answer["on"])[:2], [("vcc", 0), ("disp", 25)])
        self.assertIn("does not switch reset", answer["unjudged"][0])
        self.assertIn("did you mean avdd", self.usage_error("power", SPEC, "--without=avd"))
        self.usage_error("power", "G104X1-L03", "--without=avdd")

    def test_an_additional_supplys_ramp(self):
        answer = self.json("power", SPEC, "--rise", "avdd=1..2ms,vcc=4ms")
        self.assertEqual(dict(times(answer["on"]))["signal"], 4 + 5 + 10 + 2 + 20)
        refusal = self.json("power", SPEC, "--rise=avdd=6ms", code=1)
        self.assertEqual(refusal["interval"], "T5")
        self.assertIn("an avdd rise of 6 ms", refusal["message"])
        for words, cause in (("--rise disp=1ms", "is not a supply"), ("--fall 1ms", "vcc=2ms"),
                             ("--vcc-rise 1ms --rise vcc=2ms", "twice")):
            self.assertIn(cause, self.usage_error("power", SPEC, *words.split()))

    def test_a_ramp_that_nobody_gives_names_its_flag(self):
        spec = self.write("down.yaml", SPEC.read_text("utf-8").replace("from: avdd off",
                                                                       "from: avdd down"))
        self.assertIn("--fall avdd=TIME", self.panelspec("power", spec).out)
        answer = self.json("power", spec, "--fall", "avdd=7ms")
        self.assertEqual(dict(times(answer["off"]))["disp"], 80 + 7 + 10)

    def test_the_pictures(self):
        self.panelspec("power", SPEC, "--svg", "power.svg", "--vcd", "power.vcd")
        texts = [node.text for node in ElementTree.parse(self.scratch / "power.svg").iter()]
        for label in ("avdd", "released", "at least 8 frames (160 ms)"):
            self.assertIn(label, texts)
        rows = self.tool("sigrok-cli", "-I", "vcd:downsample=1000", "-i", "power.vcd",
                         "-O", "csv:header=false:label=off").out.splitlines()
        channels = zip(*(row.split(",") for row in rows if re.fullmatch("[01,]+", row)))
        rises = [channel.index("1") for channel in channels]
        self.assertEqual([rise - rises[0] for rise in rises], [0, 15, 25, 25, 50, 210])

    def test_a_sequence_that_never_switches_vcc_is_a_warning(self):
        spec = self.write("panel.yaml", MADE_UP + """power:
  intervals:
    - {name: A, from: signal on, to: backlight_enable on, min: 5 ms}
    - {name: B, from: backlight_enable off, to: signal off, min: 5 ms}
    - {name: C, from: signal off, to: signal on, min: 5 ms}
""")
        [warning] = self.json("power", spec, "--strict", code=1)["warnings"]
        self.assertIn("never switches VCC", warning)
