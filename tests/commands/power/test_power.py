# SPDX-License-Identifier: MIT
"""panelspec power: schedules, worked by hand from the datasheets, and their pictures."""
import re
from xml.etree import ElementTree

from support import FIXTURES, MADE_UP, PANELS, ROOT, CommandTest

ODD_SEQUENCE = r"""power:
  intervals:
    - {name: "<a&b>", from: signal on, to: vcc on, min: 1 ms, note: "]]></text>\e\uffff\" é"}
    - {name: B, from: vcc on, to: backlight_enable on, min: 5 ms}
    - {name: C, from: signal on, to: backlight_enable on, min: 7 ms}
    - {name: D, from: backlight_enable off, to: vcc off, min: 2 ms}
    - {name: E, from: vcc off, to: signal off, min: 3 ms}
    - {name: F, from: signal off, to: signal on, min: 4 ms}
"""


def times(steps):
    return [(step["line"].replace("backlight_", ""), step["at_us"] / 1000) for step in steps]


class Schedule(CommandTest):
    def test_a_missing_off_time_is_a_warning(self):
        spec = self.write("panel.yaml", """format: 1
name: T
geometry: {hactive: 800, vactive: 480}
timing: {clock: 33 MHz, htotal: 1056, vtotal: 525}
power: {intervals: [{name: A, from: vcc on, to: signal on, min: 5 ms}]}
""")
        self.assertEqual(self.json("power", spec)["warnings"],
                         ["the spec states no wait before VCC on or VCC off, "
                          "so the sequencer does not wait there"])

    def test_a_forced_step_leaves_a_window(self):
        answer = self.json("power", FIXTURES / "power" / "forced-step.yaml")
        self.assertEqual(times(answer["on"])[2:], [("pwm", 200), ("enable", 210)])
        self.assertEqual(answer["on"][3]["latest_us"], 350000)

    def test_a_window_under_1_ms_is_a_warning(self):
        for most, count in (("5.999 ms", 1), ("6 ms", 0)):
            spec = self.write("panel.yaml", MADE_UP + "power: {intervals: [{name: A, from: vcc on,"
                              f" to: signal on, min: 5 ms, max: {most}}}]}}")
            warnings = self.json("power", spec)["warnings"]
            self.assertEqual(sum("window" in warning for warning in warnings), count)

    def test_innolux(self):
        answer = self.json("power", "G104XCE-LM1")
        self.assertEqual(times(answer["on"]), [("vcc", 0), ("signal", 10), ("supply", 460),
                                               ("enable", 520), ("pwm", 530)])
        self.assertEqual(times(answer["off"]), [("pwm", 0), ("enable", 10), ("supply", 20),
                                                ("signal", 220), ("vcc", 220)])
        self.assertEqual(answer["ready_us"], 820000)
        self.assertEqual([step["latest_us"] for step in answer["on"]],
                         [None, 50500, None, None, None])

    def test_the_text_says_what_is_not_known(self):
        text = self.panelspec("power", "G104XCE-LM1", "--strict").out
        self.assertRegex(text, r"signal +10 ms +50.5 ms +T2: 0 ms to 50 ms after VCC settled\n")
        self.assertRegex(text, r"ready again +820 ms +- +T4: at least 500 ms after VCC down\n")
        self.assertIn("backlight supply fall is not stated, and counts as zero", text)
        self.assertIn("inferred", text)
        self.assertNotIn("as zero", self.panelspec("power", "G104XVN01.0").out)

    def test_each_ramp_flag_moves_its_own_step(self):
        answer = self.json("power", "G104XCE-LM1", "--vcc-rise", "1..2ms", "--vcc-fall", "30ms",
                           "--backlight-rise", "..25ms", "--backlight-fall", "7", "ms")
        self.assertEqual([at for _, at in times(answer["on"])], [0, 2, 452, 487, 497])
        self.assertEqual(answer["on"][1]["latest_us"], 51000)
        self.assertEqual([at for _, at in times(answer["off"])], [0, 10, 20, 227, 227])
        self.assertEqual(answer["ready_us"], 757000)

    def test_a_board_that_cannot_comply_gets_the_interval(self):
        for words, interval in [(["--vcc-rise", "20ms"], "T1"), (["--vcc-rise", "0"], "T1"),
                                (["--tick", "100ms"], "T2"), (["--margin", "6ms"], "T2")]:
            result = self.panelspec("power", "G104XVN01.0", *words, "--json", code=1)
            self.assertEqual(result.json["interval"], interval)
            self.assertIn(f"cannot meet {interval}", result.err)

    def test_a_supply_that_is_always_on(self):
        answer = self.json("power", "G104XCE-LM1", "--without", "supply", "--strict")
        self.assertEqual(times(answer["on"]),
                         [("vcc", 0), ("signal", 10), ("enable", 470), ("pwm", 480)])
        answer = self.json("power", "G104X1-L03", "--without=backlight_supply", "--strict", code=1)
        self.assertIn("must follow the signal", answer["warnings"][0])
        self.assertIn("backlight_pwm", self.usage_error("power", "G104X1-L03", "--without=lamp"))

    def test_a_window_of_under_two_ticks(self):
        # The signal may come from 40 ms to 50.5 ms.
        self.assertEqual(self.json("power", "G104XVN01.0", "--tick", "5ms")["warnings"], [])
        [warning] = self.json("power", "G104XVN01.0", "--tick", "10ms")["warnings"]
        self.assertIn("window of 10.5 ms (T2)", warning)

    def test_assumed_values_must_be_allowed(self):
        self.assertIn("--allow-assumed", self.json("power", "G104SN03 V0", code=1)["message"])
        answer = self.json("power", "G104SN03 V0", "--allow-assumed")
        self.assertEqual(times(answer["on"]), [("vcc", 0), ("signal", 40), ("supply", 490)])
        self.assertIn("are assumed", " ".join(answer["notes"]))

    def test_a_spec_with_no_sequence(self):
        spec = self.write("bare.yaml", MADE_UP)
        self.assertEqual(self.json("power", spec, code=1)["error"], "not_stated")


class Pictures(CommandTest):
    def svg_texts(self, *words):
        self.panelspec("power", *words, "--svg", "power.svg")
        self.tool("rsvg-convert", "-o", "power.png", "power.svg")
        root = ElementTree.parse(self.scratch / "power.svg").getroot()
        return [text.text for text in root.iter("{http://www.w3.org/2000/svg}text")]

    def test_each_edge_of_the_waveform_is_under_its_time(self):
        rows = self.panelspec("power", "G104XVN01.0").out.split("Not to scale")[1].splitlines()
        time_at = {match.start(): int(match[0]) for match in re.finditer(r"\d+", rows[1])}
        edges = {row[:17].strip(): [time_at[edge.start()] for edge in re.finditer(r"[/|\\]", row)]
                 for row in rows[3:12:2]}
        self.assertEqual(edges, {"VCC": [0, 130, 1140], "signal": [40, 130],
                                 "backlight supply": [240, 10], "backlight PWM": [260, 0],
                                 "backlight enable": [270, 0]})

    def test_the_diagram_has_each_interval_and_time(self):
        texts = self.svg_texts("G104XVN01.0")
        for label in [f"T{n}" for n in range(1, 14)] + ["30\u201350 ms", "240", "1140", "VCC"]:
            self.assertIn(label, texts)
        self.assertIn("not switched by this board", self.svg_texts("G104X1-L03", "--without=pwm"))

    def test_a_users_text_stays_text(self):
        spec = self.write("odd.yaml", MADE_UP.replace("Made Up", '"<b> $end"') + ODD_SEQUENCE)
        texts = self.svg_texts(spec, "--vcd", "odd.vcd")
        self.assertIn("<b> $end power sequence", texts)
        self.assertIn("<a&b>", texts)
        self.assertIn(']]></text>\\x1b\ufffd" é', texts)
        self.assertTrue(self.json("power", spec, "--capture", "odd.vcd")["ok"])

    def test_a_board_with_no_lines(self):
        self.assertEqual(self.svg_texts("G104X1-L03", "--without=vcc,signal,supply,enable,pwm")
                         .count("not switched by this board"), 5)

    def test_the_diagram_in_the_manual_is_not_stale(self):
        self.assertEqual((ROOT / "docs/power-sequence.svg").read_bytes(),
                         self.panelspec("power", "G104XCE-LM1", "--svg", "-").raw,
                         "run: panelspec power G104XCE-LM1 --svg docs/power-sequence.svg")

    def test_sigrok_reads_the_dump_as_the_schedule(self):
        self.panelspec("power", "G104XVN01.0", "--vcd", "power.vcd")
        rows = self.tool("sigrok-cli", "-I", "vcd:downsample=1000", "-i", "power.vcd",
                         "-O", "csv:header=false:label=off").out.splitlines()
        channels = list(zip(*(row.split(",") for row in rows if re.fullmatch("[01,]+", row))))
        rises = [channel.index("1") for channel in channels]
        self.assertEqual([rise - rises[0] for rise in rises], [0, 40, 240, 260, 270])

    def test_every_dump_passes_as_a_capture(self):
        boards = [[], ["--without", "supply"], ["--vcc-rise", "2ms", "--tick", "3ms"]]
        for panel in PANELS + ["G104X1-L03+G104XCE-LM1"]:
            for board in boards:
                words = ["power", panel, "--allow-assumed", *board]
                dump = self.panelspec(*words, "--vcd", "-").raw
                findings = self.json(*words, "--capture", "-", stdin=dump)["findings"]
                self.assertEqual({finding["severity"] for finding in findings}, {"info"}, words)

    def test_a_picture_that_cannot_be_written(self):
        self.assertIn("cannot write", self.usage_error("power", "G104X1-L03", "--svg", "no/p.svg"))
        self.usage_error("power", "G104X1-L03", "--svg", "-", "--json")
        self.usage_error("power", "G104X1-L03", "--svg", "/dev/stdout", "--vcd", "-")
        self.usage_error("power", "G104X1-L03", "--svg", "p", "--vcd", "p")

    def test_one_file_under_two_names_is_refused(self):
        (self.scratch / "link").symlink_to("f")
        for other in ("./f", "link", self.scratch / "f"):
            self.assertIn("cannot both", self.usage_error("power", "G104X1-L03", "--svg", "f",
                                                          "--vcd", other))
        self.assertFalse((self.scratch / "f").exists())

    def test_a_refusal_leaves_the_old_picture(self):
        old = self.write("power.svg", "old")
        self.panelspec("power", "G104SN03 V0", "--svg", old, code=1)
        self.assertEqual(old.read_text(), "old")
