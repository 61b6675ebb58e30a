# SPDX-License-Identifier: MIT
"""What an export says of the power sequence, and overlays that keep it in the board's own nodes."""
from board.test_board import BoardTest, breaches
from mode_files import AGE, SN03, X1, XCE, XVN
from support import FIXTURES, MADE_UP

MORE_LINES = FIXTURES / "additional-lines" / "more-lines.yaml"
CASES = FIXTURES / "export"
NODES = """
vcc{0}: vcc{0} {{ compatible = "regulator-fixed"; gpio = <&pins 1 0>;
    regulator-min-microvolt = <3300000>; regulator-max-microvolt = <3300000>; }};
led{0}: led{0} {{ compatible = "regulator-fixed"; gpio = <&pins 2 0>; }};
bl{0}: bl{0} {{ compatible = "pwm-backlight"; pwms = <&pins 0 5000000>; enable-gpios = <&pins 3 0>;
    brightness-levels = <0 255>; num-interpolated-steps = <255>;
    default-brightness-level = <1>; {1} }};
"""
BASE = ("/dts-v1/; / { pins: pins { };" + NODES.format(0, "") +
        NODES.format(1, "power-supply = <&led1>;") + "};")
RGB = MADE_UP + "interface: {type: rgb}\ncolor: {mapping_8bit: rgb888}\n"


def links(index):
    return "--supply", f"vcc{index}", "--backlight", f"&bl{index}", "--period", "5ms"


class Linked(BoardTest):
    def export(self, panel, kind, *flags, code=0):
        return self.panelspec("export", panel, "--format", kind, *flags, code=code)

    def apply(self, *exports):
        self.write("base.dtb", self.compile(BASE))
        overlays = [self.write(f"{i}.dtbo", self.compile(self.export(panel, "dts", *flags).out))
                    for i, (panel, *flags) in enumerate(exports)]
        self.tool("fdtoverlay", "-i", "base.dtb", "-o", "board.dtb", *overlays)
        return (self.scratch / "board.dtb").read_bytes()

    def get(self, *words):
        return [int(word) for word in self.tool("fdtget", "board.dtb", *words).out.split()]

    def test_each_panels_overlay_passes_with_or_without_a_backlight_supply(self):
        for panel in (AGE, SN03, X1, XCE, XVN, f"{X1}+{XCE}"):
            for index in (0, 1):
                with self.subTest(panel=panel, index=index):
                    board = self.apply((panel, "--allow-assumed", *links(index)))
                    answer = self.answer(panel, board, "--allow-assumed")
                    self.assertEqual(breaches(answer), [])
                    self.assertIn("the power sequence's", str(answer["judged"]))

    def test_the_values(self):
        # The slowest rise; T4 and the slowest fall; T5 and T8; T9 and T6; and 5%.
        names = ("/vcc0", "startup-delay-us", "/vcc0", "off-on-delay-us", "/bl0",
                 "post-pwm-on-delay-ms", "/bl0", "pwm-off-delay-ms", "/bl0", "brightness-levels")
        self.apply((XCE, *links(0)))
        self.assertEqual(self.get(*names)[:6], [10000, 600000, 460, 210, 0, 50])
        self.apply((XCE, *links(0), "--vcc-rise", "2ms", "--margin", "1ms"))
        self.assertEqual(self.get(*names)[:4], [3000, 601000, 461, 211])

    def test_a_maximum_duty_under_100_percent(self):
        spec = self.write("a.yaml", RGB + "backlight: {type: led, pwm_frequency: {min: 100 Hz, "
                          "max: 1 kHz}, duty: [{min: 10 %, max: 90 %}]}\n")
        self.assertEqual(breaches(self.answer(spec, self.apply((spec, *links(0))))), [])
        levels = self.get("/bl0", "brightness-levels")
        self.assertEqual((levels[0], levels[1], levels[-1]), (1000, 100, 900))

    def test_two_overlays_apply_together(self):
        for first, second in (((X1,), (XVN,)), ((X1, *links(0)), (X1, *links(1))),
                              ((XCE, *links(0)), (XVN, *links(1)))):
            board = self.apply(first, second)
            for panel in (first[0], second[0]):
                answer = self.answer(panel, board)
                self.assertEqual((len(answer["modes"]), answer["ok"]), (2, True))

    def test_what_is_not_kept_is_said(self):
        self.assertIn("sequence is not kept", self.export(XCE, "dts").err)
        self.assertIn("give --backlight", self.export(XCE, "dts", "--supply", "vcc").err)
        self.assertNotIn("not kept", self.export(XCE, "dts", "--strict", *links(0)).err)
        entry = self.export(XCE, "panel-simple", "--strict")
        self.assertRegex(entry.err, "T3.*50 ms.*autosuspend_delay_ms to 0")
        self.assertIn("autosuspend", entry.out)
        for kind in ("dts", "panel-simple", "modeline", "edid"):
            self.assertIn("cannot carry the lines reset, disp, avdd",
                          self.export(MORE_LINES, kind).err)

    def test_strict_counts_the_power_warnings(self):
        for kind in ("dts", "panel-simple"):
            result = self.export(X1, kind, "--without", "supply", "--strict", code=1)
            self.assertEqual(result.out, "")
            self.assertIn("warning: the board does not switch the backlight supply", result.err)

    def test_part_of_a_sequence(self):
        spec = self.write("a.yaml", RGB + """power:
  intervals:
    - {name: T1, from: signal on, to: backlight_enable on, min: 200 ms}
    - {name: T2, from: backlight_enable off, to: signal off, min: 100 ms}
""")
        self.assertIn(".delay = {\n\t\t.enable = 200,\n\t\t.disable = 100,\n\t}",
                      self.export(spec, "panel-simple").out)
        overlay = self.export(spec, "dts", *links(0)).out
        self.assertIn("post-pwm-on-delay-ms = <200>", overlay)
        self.assertNotIn("startup-delay-us", overlay)

    def test_one_delay_that_cannot_keep_two_intervals(self):
        result = self.export(CASES / "dts-conflict.yaml", "dts", *links(0), code=1)
        self.assertEqual(result.out, "")
        self.assertRegex(result.err, "post-pwm-on-delay-ms .* minimum of T3 .* maximum of T4")
        self.assertRegex(result.err, "pwm-off-delay-ms .* minimum of T6 .* maximum of T5")
        self.assertIn("--driver panelspec", result.err)
        self.assertNotRegex(result.err, "T8|--strict|ramp")
        self.export(CASES / "dts-conflict.yaml", "dts", "--driver", "panelspec", *links(0))

    def test_waits_add_up_across_additional_lines(self):
        spec = CASES / "dts-chain-through-line.yaml"
        overlay = self.export(spec, "dts", *links(0)).out
        self.assertIn("pwm-off-delay-ms = <85>", overlay)
        # Each of the two waits gets the margin once.
        self.assertIn("pwm-off-delay-ms = <87>",
                      self.export(spec, "dts", *links(0), "--margin", "1ms").out)
        board = self.apply((spec, *links(0)))
        self.assertEqual(breaches(self.answer(spec, board)), [])
        self.tool("fdtput", "board.dtb", "/bl0", "pwm-off-delay-ms", "5")
        short = self.answer(spec, (self.scratch / "board.dtb").read_bytes())
        self.assertIn("pwm-off-delay-ms = <85>", str(breaches(short)))

    def test_the_longest_of_several_chains_counts(self):
        spec = self.write("a.yaml", RGB + """power:
  lines: [{name: a, kind: control}, {name: b, kind: control}, {name: c, kind: control},
          {name: d, kind: control}]
  intervals:
    - {name: T1, from: vcc on, to: a on, min: 20 ms}
    - {name: T2, from: a on, to: b on, min: 3 ms}
    - {name: T3, from: vcc on, to: b on, min: 10 ms}
    - {name: T4, from: b on, to: signal on, min: 4 ms}
    - {name: T5, from: signal on, to: c on, min: 100 ms}
    - {name: T6, from: c on, to: d on, min: 30 ms}
    - {name: T7, from: d on, to: backlight_enable on, min: 7 ms}
    - {name: T8, from: backlight_enable off, to: d off, min: 1 ms}
    - {name: T9, from: d off, to: c off, min: 20 ms}
    - {name: T10, from: c off, to: signal off, min: 40 ms}
""")
        self.apply((spec, *links(0)))
        self.assertEqual(self.get("/vcc0", "startup-delay-us", "/bl0", "post-pwm-on-delay-ms",
                                  "/bl0", "pwm-off-delay-ms"), [27000, 137, 61])

    def test_a_reason_is_a_sentence_of_its_own(self):
        lamp = self.export(CASES / "ccfl-export-sentence.yaml", "dts", *links(0)).err
        self.assertRegex(lamp, r"no brightness-levels are set: \S+ has a CCFL lamp")
        bare = self.export(self.write("a.yaml", RGB), "dts", *links(0)).err
        self.assertIn("no brightness-levels are set: Made Up", bare)
        self.assertIn("no delays are set: Made Up", bare)

    def test_our_own_porches_are_marked(self):
        self.assertIn("hsync-len = <136>; /* assumed */", self.export(XCE, "dts").out)
        self.assertIn("1024 + 24, /* assumed */", self.export(XCE, "panel-simple").out)
        self.assertIn("hsync-len = <32>;\n", self.export(XCE, "dts", "--hsync-len", "32").out)
        for kind in ("modeline", "edid"):
            self.assertRegex(self.export(XCE, kind).err, "our own choice.*hfront-porch")

    def test_polarities(self):
        spec = self.write("a.yaml", RGB.replace("timing:", """timing:
  hsync_active: low
  vsync_active: high
  de_active: low
  sampling_edge: falling"""))
        overlay = self.export(spec, "dts").out
        for part in ("hsync-active = <0>", "vsync-active = <1>", "de-active = <0>",
                     "pixelclk-active = <1>"):
            self.assertIn(part, overlay)
            turned = overlay.replace(part, part[:-2] + str(1 - int(part[-2])) + ">")
            self.assertIn(part, str(breaches(self.answer(spec, turned))))
        self.assertIn("pixelclk-active", self.answer(spec, overlay)["judged"])
        line = self.export(spec, "modeline")
        self.assertIn("-hsync +vsync", line.out)
        self.assertIn("cannot say that DE is active low", line.err)
        self.assertIn("de-active", str(self.answer(spec, line.out)["unjudged"]))
        decoded = self.tool("edid-decode", stdin=self.export(spec, "edid").raw).out
        self.assertRegex(decoded, r"(?s)Hpol N.*Vpol P")
        self.assertIn("DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE",
                      self.export(MORE_LINES, "panel-simple").out)

    def test_each_select_pin_is_named(self):
        spec = (FIXTURES / "additional-lines" / "straps.yaml").read_text()
        self.assertRegex(self.export(self.write("a.yaml", spec), "dts").out, r"\(pin 48\) low")
        unsure = self.write("a.yaml", spec + "    49: {symbol: DEPTH, function: select}\n"
                            "straps: {select_8bit: low}\n")
        self.assertIn("several pins", self.export(unsure, "dts").err)
        overlay = self.export(unsure, "dts").out
        self.assertIn("strap_unstated", str(breaches(self.answer(unsure, overlay))))
        spec += "    49: {symbol: DEPTH, function: select, select_8bit: high}\n"
        self.assertIn("SEL68 (pin 48) low and DEPTH (pin 49) high",
                      self.export(self.write("a.yaml", spec), "dts").out)

    def test_bad_flags(self):
        for kind, *flags in (("dts", "--supply", "a b"), ("dts", "--node", "x;"),
                             ("dts", "--period", "5ms"), ("edid", "--supply", "vcc")):
            self.assertIn(flags[0], self.usage_error("export", XCE, "--format", kind, *flags))
        self.assertIn("nearest legal",
                      self.export(XCE, "dts", "--backlight", "bl", "--period", "1s", code=1).err)
