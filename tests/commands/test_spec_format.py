# SPDX-License-Identifier: MIT
"""What the spec reader accepts, and how it refuses the rest."""
import re

from support import FIXTURES, PANELSPEC_GEN, SPECS, CommandTest

HEAD = "format: 1\nname: MADEUP\ngeometry: {hactive: 640, vactive: 480}\n"
BASE = HEAD + "timing:\n  clock: {min: 20 MHz, typ: 25.2 MHz, max: 30 MHz}\n"  # five lines
REAL = (SPECS / "innolux-g104x1-l03.yaml").read_text()


def power(*rows):
    """Its first row is on line 8."""
    lines = "".join(f"    - {{name: T{i + 1}, {row}}}\n" for i, row in enumerate(rows))
    return BASE + "power:\n  intervals:\n" + lines


def further(lines, *rows, timing=""):
    """Its lines are on line 7, and its first row on line 9, after any rows of `timing`."""
    return power(*rows).replace("power:\n", f"{timing}power:\n  lines: [{lines}]\n")


def pins(*rows):
    """Its first row is on line 8."""
    return BASE + "pins:\n  signal:\n" + "".join(f"    {row}\n" for row in rows)


def controls(count):
    return ", ".join(f"{{name: c{i}, kind: control}}" for i in range(count))


RESET = "{name: rst, kind: reset}"
RATES = "  refresh: {min: 50 Hz, max: 70 Hz}\n"
START = BASE + "  hblank: 46\n  hfront_porch: 114\n"


def duty(*bands):
    """Its first band is on line 9."""
    return (BASE + "backlight:\n  pwm_frequency: {min: 100 Hz, max: 10 kHz}\n  duty:\n"
            + "".join(f"    - {{{band}}}\n" for band in bands))


# A spec with one fault, the line that is blamed, and the cause.
FAULTS = [
    ("", 1, "empty"),
    ("- a\n", 1, "not a spec"),
    ("format: 2\nshape: round\n", 1, "unknown format '2'"),
    (BASE.replace("format: 1\n", ""), 1, "'format' is missing"),
    (BASE.replace("name: MADEUP\n", ""), 1, "'name' is missing"),
    (BASE.replace("MADEUP", "'--'"), 2, "needs a letter or a digit"),
    (BASE.replace(", vactive: 480", ""), 2, "'geometry.vactive' is missing"),
    (BASE.replace("640", "{min: 600, typ: 640}"), 3, "one size"),
    (BASE.replace("640", "0"), 3, "too small"),
    (HEAD, 2, "'timing.clock' is missing"),
    (BASE + "timing_hv: {htotal: 800}\n", 2, "'timing_hv.clock' is missing"),
    (BASE + "---\nname: B\n", 6, "second YAML document"),
    (BASE + "---\n---\nname: B\n", 7, "second YAML document"),
    (BASE + "  <<: 800\n", 6, "the merge key '<<' needs keys with values"),
    (BASE + "\thtotal: 800\n", 6, "not a tab"),
    ("```yaml\n" + BASE + "```\n", 1, "Markdown fence"),
    ((BASE + "notes: [Панель]\n").encode("cp1251"), 6, "save the file as UTF-8"),
    (BASE + "notes: [a\n", 7, "starts on line 6"),
    (BASE + "notes: [\"a\\0b\"]\n", 6, "NUL"),
    (BASE + "notes: [a\x07]\n", 6, "control characters"),
    (BASE + "notes: &a [*a]\n", 6, "alias"),
    (BASE + "? [a]\n: b\n", 6, "a key must be a word"),
    # Keys.
    (BASE.replace("clock", "clokc"), 5, "unknown key 'clokc'; did you mean 'clock'?"),
    (BASE.replace("timing", "timng"), 4, "did you mean 'timing'?"),
    (BASE.replace("hactive", "hactiv"), 3, "did you mean 'hactive'?"),
    (BASE.replace("min:", "mni:"), 5, "did you mean 'min'?"),
    (BASE.replace("min: ", "min:"), 5, "space after the colon"),
    (BASE + "  weight: 1 g\n", 6, "belongs under 'geometry'"),
    (BASE + "  htotal: {typ: 800, note: so, quoted}\n", 6, "needs quotes"),
    (BASE + "  Clock: 25 MHz\n", 6, "repeated key 'clock', first given on line 5"),
    (BASE + "timing: {}\n", 6, "repeated key 'timing'"),
    (BASE.replace("typ:", "min:"), 5, "repeated key 'min'"),
    (BASE + "logic: 3.3 V\n", 6, "expected keys with values"),
    (BASE + "  htotal: [750, 800]\n", 6, "found a list"),
    # Values.
    (BASE.replace("20 MHz", "20"), 5, "no unit"),
    (BASE.replace("20 MHz", "20 V"), 5, "wrong unit"),
    (BASE.replace("20 MHz", "20 mhz"), 5, "ambiguous"),
    (BASE.replace("20 MHz", "20,000 kHz"), 5, "comma in '20,000 kHz' is ambiguous"),
    (BASE.replace("30 MHz", "2147483648 Hz"), 5, "too large"),
    (BASE.replace("30 MHz", "19 MHz"), 5, "min 20 MHz is over max 19 MHz"),
    (BASE.replace("30 MHz", "25 MHz"), 5, "typical 25.2 MHz is over max 25 MHz"),
    (BASE + "  htotal: 65536\n", 6, "too large"),
    (BASE + "  hblank: -1\n", 6, "too small"),
    (BASE + "  refresh: 0 Hz\n", 6, "too small"),
    (BASE + "environment: {storage_humidity: 101 %}\n", 6, "the maximum is 100%"),
    (BASE + "logic: {vcc: {typ: 3 V, value: 3 V}}\n", 6, "give one"),
    (BASE + "logic: {vcc: {typ: 3 V, basis: guessed}}\n", 6, "stated, inferred, assumed"),
    (BASE + "  htotal: {conflict: true}\n", 6, "needs 'timing' under 'conflicts'"),
    (BASE + "logic: {vcc: {conflict: true, typ: 3 V}}\n", 6, "has no value"),
    # Timing.
    (BASE + "  htotal: 800\n  hblank: 150\n", 7, "make 790, but htotal has 800"),
    (BASE + "  vtotal: {max: 600}\n  vblank: {max: 99}\n", 7, "add a note"),
    (BASE + "  vtotal: 525\n  vfront_porch: 9\n  vsync_len: 2\n  vback_porch: 33\n", 9,
     "make 44, but the typical blanking is 45"),
    (BASE + "  htotal: 800\n  vtotal: 525\n  refresh: {max: 59.999 Hz}\n", 8,
     "typical mode is not legal: frame rate 60 Hz is over the maximum of 59.999 Hz"),
    (BASE + "  htotal: 800\n  hblank: {min: 161}\n", 7, "typical mode is not legal"),
    (BASE + "  htotal: 800\n  hback_porch: {min: 160}\n", 6, "typical mode is not legal"),
    (BASE + "  htotal: {max: 700}\n  hblank: {min: 61}\n", 6, "at least 61 for the blanking row"),
    (BASE.replace("typ: 25.2 MHz, ", "") + "  refresh: {min: 100 Hz}\n", 6, "no mode is legal"),
    (BASE + "  htotal: 801\ninterface: {links: 2}\n", 6, "not a multiple of 2"),
    (BASE + "  vtotal: {max: 480}\n", 6, "leaves no blanking beside 480 active"),
    (BASE + "  htotal: 400\ninterface: {links: 2}\n", 6, "add 'per_link: true'"),
    (BASE + "  per_link: true\n", 6, "needs 'links: 2'"),
    (BASE + "  htotal: {typ: 800, per_link: true}\n", 6, "needs 'links: 2'"),
    (BASE + "  vtotal: {typ: 525, per_link: false}\n", 6, "unknown key 'per_link'"),
    (BASE + "  htotal: 800\n  line_rate: {max: 31 kHz}\n", 7,
     "line rate 31.5 kHz is over the maximum of 31 kHz"),
    (BASE + "backlight: {lamp_voltage: 600 Vp-p}\n", 6, "peak to peak"),
    # Power.
    (power("from: vcc on"), 8, "'to' is missing"),
    (power("from: vcc, to: signal on"), 8, "a line and an edge"),
    (power("from: vdd on, to: signal on"), 8, "the line 'vdd' is not one of"),
    (power("from: vcc on, to: signal on, min: 2 ms, max: 1 ms"), 8, "T1: min 2 ms is over"),
    (power("from: vcc on, to: signal on, min: -1 ms"), 8, "the tables hold 0 to 10 s"),
    (power("from: vcc on, to: signal on, max: 10000001 us"), 8, "the tables hold 0 to 10 s"),
    (power("from: vcc on, to: signal on, typ: 1 ms"), 8, "only a typical time"),
    (power("from: signal settled, to: backlight_pwm on"), 8, "only vcc and backlight_supply"),
    (power("from: signal on, to: vcc settled, max: 9 ms"), 8, "the slowest ramp must be known"),
    (power("from: signal on, to: vcc settled, max: 9 ms",
           "from: vcc on, to: vcc settled, max: 10 ms"), 8, "that ramp alone may take 10 ms"),
    (power("from: vcc settled, to: vcc settled"), 8, "one switching"),
    (power("from: vcc on, to: vcc down"), 8, "how long the panel is on"),
    (power("from: vcc on, to: vcc settled", "from: vcc on, to: vcc settled"), 9, "repeats"),
    (power("from: vcc settled, to: vcc on"), 8, "one switching"),
    (power("from: vcc on, to: vcc off, min: 1 s"), 8, "how long the panel is on"),
    (power("from: vcc down, to: vcc on, max: 1 s"), 8, "how long the panel is off"),
    (power("from: vcc on, to: signal on, breach: at_light"), 8, "at_light"),
    (power("from: vcc on, to: signal on", "from: signal off, to: signal on"), 9, "first line"),
    (power("from: vcc on, to: backlight_pwm on", "from: signal off, to: vcc off",
           "from: vcc off, to: signal off"), 10, "T3 closes a cycle"),
    (power("from: vcc on, to: backlight_pwm on, max: 1 s",
           "from: signal on, to: backlight_pwm on, max: 1 s"), 9, "T2 and T1 both have a max"),
    (power("from: vcc on, to: vcc settled, min: 1 ms, max: 10 ms",
           "from: vcc settled, to: signal on, min: 42 ms, max: 50 ms"), 9, "no solution"),
    (power(*["from: vcc on, to: signal on"] * 65), 72, "64 intervals"),
    # Additional lines and frames.
    (further(RESET, "from: vcc on, to: signal on"), 7, "no interval says when to switch 'rst'"),
    (further(RESET, "from: vcc on, to: rst on"), 9, "not one of released, asserted"),
    (further(RESET, "from: vcc on, to: rts released"), 9, "did you mean 'rst'?"),
    (power("from: vcc on, to: standby on"), 8, "under 'lines'"),
    (further(controls(1), "from: c0 settled, to: signal on"), 9, "of the kind 'supply'"),
    (further(f"{RESET}, {{name: RST, kind: control}}"), 7, "repeated line"),
    (further("{name: vcc, kind: supply}"), 7, "a line of every spec"),
    (further("{name: light, kind: supply}"), 7, "another name"),
    (further("{name: Backlight, kind: supply}"), 7, "use backlight_supply"),
    (further("{name: 'a */', kind: supply}"), 7, "cannot name a line"),
    (further("{name: a, kind: rail}"), 7, "not one of supply, control, reset"),
    (further("{name: a}"), 7, "'kind' is missing"),
    (further(controls(13)), 7, "12 lines in total"),
    (further(controls(12), *(f"from: vcc on, to: c{i} on" for i in range(12))), 7, "has 13 lines"),
    (further(controls(11), *(f"from: vcc on, to: c{i} on, max: 1 s" for i in range(11))), 19,
     "at most 10 switchings"),
    (power("from: vcc on, to: signal on, min: 2 frames"), 8, "how slow a frame may be"),
    (power("from: vcc on, to: signal on, min: 1.5 frames"), 8, "whole number of frames"),
    (further("", "from: vcc on, to: signal on, min: 7 frames, max: 7 frames", timing=RATES), 10,
     "at least 140 ms and at most 100 ms"),
    (further("", "from: vcc on, to: signal on, min: 501 frames", timing=RATES), 10, "0 to 10 s"),
    # Values as printed.
    (BASE + "logic: {input_high: {min: 0.7VDD}}\n", 6, "write the volts"),
    (BASE + "logic: {input_low: {min: GND}}\n", 6, "such as 0 V"),
    (BASE + "logic: {vcc: 3.0~3.6 V}\n", 6, "is a range"),
    (BASE + "logic: {vcc: (3.3) V}\n", 6, "has brackets"),
    (BASE + "logic: {vcc: 3.3+0.3/-0.2 V}\n", 6, "of two sizes"),
    (BASE + "logic: {vcc: tbd}\n", 6, "printed: TBD"),
    (BASE + "logic: {vcc: {min: 3.3±0.3 V}}\n", 6, "only a typical value"),
    (BASE + "logic: {vcc: {typ: 3.3±0.3 V, max: 4 V}}\n", 6, "not both"),
    (BASE + "logic: {vcc: 3.3±0.3}\n", 6, "no unit"),
    (BASE + "logic: {vcc: {typ: 3 V, printed: three}}\n", 6, "no usable value"),
    (BASE + "  htotal: 800.5\n", 6, "not a whole number"),
    (BASE.replace("20 MHz", "20 mHz"), 5, "did you mean MHz?"),
    (BASE + "  vsync_len: 2 DCLK\n", 6, "counts lines"),
    (BASE + "  hsync_len: 2 TH\n", 6, "counts clocks"),
    (BASE + "  hsync_len: 2 HSYNC\n", 6, "counts clocks"),
    (BASE + "  htotal: {min: 702}\n  hblank: {min: 46}\n  hfront_porch: {min: 16}\n", 7,
     "write it as 'hstart'"),
    (BASE + "  vtotal: 496\n  vfront_porch: 8\n  vsync_len: 4\n  vback_porch: 8\n", 9,
     "'back porch' is sync plus back porch, so write it as 'vstart'"),
    (BASE + "  sync_active: low\n  vsync_active: high\n", 7, "both syncs"),
    (START + "  htotal: 800\n", 6, "write it as 'hstart'"),
    (BASE + "  hblank: 46\n  hfront_porch: {min: 50, typ: 114}\n", 6, "write it as 'hstart'"),
    (pins("1-3: {symbol: A, function: nc}", "3,4: {symbol: B, function: nc}"), 9, "repeated pin 3"),
    (pins("9-2: {symbol: A, function: nc}"), 8, "'12-19'"),
    (pins("1-65535: {symbol: A, function: nc}"), 8, "at most 4096 pins"),
    (pins("1-8: {symbol: R, function: red2}"), 8, "past bit 7"),
    (pins("1,2: {symbol: RX, function: data0-}"), 8, "one by one"),
    (pins("1: {symbol: M, function: strap}"), 8, "'level' is missing"),
    (pins("1: {symbol: M, function: select, level: low}"), 8, "'function: strap'"),
    (pins("1: {symbol: M, function: reverse, reverse_scan: low}")
     + "straps: {reverse_scan: high}\n", 9, "each pin's own level"),
    (BASE + "identity: {former_maker: 'A, B'}\n", 6, "with 'or' between"),
    # Backlight, colour and pins.
    (duty("min: 5 %, max: 101 %"), 9, "over 100%"),
    (duty("min: 50 %, max: 40 %"), 9, "min 50% is over max 40%"),
    (duty("from: 2 kHz, to: 1 kHz"), 9, "from 2 kHz is over to 1 kHz"),
    (duty("min_on: -1 us"), 9, "negative"),
    (duty("to: 999 Hz", "from: 1 kHz"), 9, "gap just above 999 Hz"),
    (duty("from: 101 Hz"), 9, "gap at 100 Hz"),
    (duty(*["min: 1 %"] * 256), 264, "at most 255 bands"),
    (BASE + "backlight: {type: ccfl, pwm_frequency: 200 Hz}\n", 6, "a lamp has no PWM"),
    (BASE + "backlight: {type: led, lamp_current: 5 mA}\n", 6, "has no lamp"),
    (BASE + "backlight: {lamp_current: {min: 6 mA}}\nabsolute: {lamp_current: {max: 5 mA}}\n", 6,
     "over the absolute maximum"),
    (BASE + "color: {mapping_6bit: vesa-24}\n", 6, "8 bits a colour, not 6"),
    (BASE + "color: {mapping_8bit: rgb888}\ninterface: {type: lvds}\n", 6, "interface is lvds"),
    (BASE + "interface: {type: rgb, links: 2}\n", 6, "only LVDS"),
    (BASE + "interface: {links: 4}\n", 6, "the maximum is 2"),
    (BASE + "straps: {select_6bit: low, select_8bit: low}\n", 6, "both 6 and 8"),
    (BASE + "pins:\n  signal:\n    1: {symbol: A, function: nc}\n"
     "    01: {symbol: B, function: nc}\n", 9, "repeated pin 1, first given on line 8"),
    (BASE + "pins: {signal: {0: {symbol: A, function: nc}}}\n", 6, "from 1 to 65535"),
    (BASE + "pins: {signal: {1: {symbol: A, function: grond}}}\n", 6, "did you mean 'ground'?"),
    (BASE + "pins: {signal: {1: {function: nc}}}\n", 6, "'symbol' is missing"),
]


class SpecFormatTest(CommandTest):
    def errors(self, spec):
        return self.tool(PANELSPEC_GEN, "-o", "out", self.write("x.yaml", spec).name, code=2).err

    def tables(self, spec):
        self.tool(PANELSPEC_GEN, "-o", "out", self.write("x.yaml", spec))
        return max((self.scratch / "out").glob("panel_*.c")).read_text()

    def test_each_fault_gets_one_error_with_its_line_and_cause(self):
        paths = [self.write(f"{i}.yaml", spec).name for i, (spec, _, _) in enumerate(FAULTS)]
        errors = self.tool(PANELSPEC_GEN, "-o", "out", *paths, code=2).err.splitlines()
        for path, (spec, line, cause) in zip(paths, FAULTS):
            with self.subTest(spec=spec[:400]):
                own = "\n".join(error for error in errors if error.startswith(path))
                self.assertRegex(own, rf"^{path}:{line}:\d+: .*{re.escape(cause)}.*$")

    def test_one_run_reports_every_error_in_order(self):
        spec, lines = REAL, []
        for good, bad in [("diagonal:", "diagnal:"), ("min: 3.0 V", "min: 3.0"),
                          ("typ: 38,", "typ: 39,"), ("min: 0.5 ms", "min: 11 ms"),
                          ("to: 1 kHz", "to: 900 Hz"), ("12: {", "11: {"), ("700,", "7 V,")]:
            lines.append(spec[:spec.index(good)].count("\n") + 1)
            spec = spec.replace(good, bad, 1)
        self.assertEqual([int(error.split(":")[1]) for error in self.errors(spec).splitlines()],
                         lines)

    def test_a_note_excuses_a_contradiction_and_the_total_governs(self):
        tables = self.tables(BASE + "  htotal: 800\n  hblank: {typ: 150, note: as printed}\n"
                             "  hfront_porch: 16\n  hsync_len: 96\n")
        self.assertIn("{ 25200000, { 640, 16, 96, 48 }", tables)

    def test_the_start_of_sampling_shapes_the_typical_mode(self):
        tables = self.tables(BASE + "  htotal: 800\n  hsync_len: 96\n  hstart: 144\n")
        self.assertIn("{ 640, 16, 96, 48 }", tables)

    def test_a_front_porch_and_the_start_make_the_typical_total(self):
        tables = self.tables(BASE + "  hfront_porch: {min: 16, typ: 210}\n  hstart: 46\n"
                             "  hsync_len: {min: 1, max: 40}\n")
        front, sync, back = map(int, re.search(r"{ 640, (\d+), (\d+), (\d+) }", tables).groups())
        self.assertEqual((front, sync + back), (210, 46))

    def test_additional_lines_and_frames_give_the_schedule_worked_out_by_hand(self):
        answer = self.json("power", FIXTURES / "additional-lines" / "more-lines.yaml")
        self.assertEqual([[(step["line"], step["at_us"] // 1000) for step in answer[phase]]
                          for phase in ("on", "off")],
                         [[("vcc", 0), ("reset", 15), ("disp", 25), ("avdd", 25), ("signal", 50),
                           ("backlight_enable", 210)],
                          [("backlight_enable", 0), ("signal", 80), ("avdd", 80), ("disp", 90),
                           ("reset", 90), ("vcc", 95)]])

    def test_frames_count_the_slowest_and_the_fastest_legal_frame(self):
        totals = "  htotal: {min: 750, max: 1000}\n  vtotal: {min: 500, max: 600}\n"
        hv = "timing_hv: {clock: {max: 30 MHz}, refresh: {min: 40 Hz, max: 75 Hz}}\n"
        # 1000 x 600 at 20 MHz is 30 ms, and 750 x 500 at 30 MHz is 12.5 ms.
        for timing, times in [(totals, "60000, 125000"), (totals + RATES, "40000, 142857"),
                              (RATES + hv, "50000, 133333"),
                              (totals + "  line_period: {min: 30 us, max: 40 us}\n",
                               "48000, 150000"),
                              (totals + "  line_rate: {min: 30 kHz, max: 32 kHz}\n",
                               "40000, 156250"),
                              ("  htotal: 800\n  vblank: 45\n", "42000, 140000")]:
            with self.subTest(timing=timing):
                self.assertIn(f"PANELSPEC_BREACH_ERROR, {times} }}", self.tables(further(
                    "", "from: vcc on, to: signal on, min: 2 Frames, max: 10 frames",
                    timing=timing)))

    def test_only_additional_lines_need_format_2(self):
        self.assertIn(".format = 2,\n\t.name", self.tables(
            further(RESET, "from: vcc on, to: rst released")))
        self.assertIn(".format = 1,\n\t.name", self.tables(further(
            "", "from: vcc on, to: signal on, min: 1 frame", timing=RATES + "  de_active: low\n")))

    def test_printed_values_read_as_their_plain_forms(self):
        for printed, plain in [
                ("logic: {vcc: 3.3±0.3 V}", "logic: {vcc: {min: 3 V, typ: 3.3 V, max: 3.6 V}}"),
                ("logic: {vcc: 3 V +/- 10%}", "logic: {vcc: {min: 2.7 V, typ: 3 V, max: 3.3 V}}"),
                ("logic: {vcc: 3 V ± 5 mV}", "logic: {vcc: {min: 2995 mV, typ: 3 V, max: 3005mV}}"),
                ("lvds: {skew: ±2 %}", "lvds: {skew: {min: -2 %, max: 2 %}}"),
                ("logic: {vcc: {min: 3.0001 V, typ: 3.0002 V, max: 3.5999999999 V}}",
                 "logic: {vcc: {min: 3.001 V, typ: 3.001 V, max: 3.599 V}}"),
                ("absolute: {vcc: {min: -0.3009 V}}", "absolute: {vcc: {min: -0.3 V}}"),
                ("logic: {vcc_current: {max: 1.1 uA}}", "logic: {vcc_current: {max: 2 uA}}"),
                ("backlight: {led_current: {min: 1.0001 mA, max: 20.0009 mA}}",
                 "backlight: {led_current: {min: 1.001 mA, max: 20 mA}}"),
                ("  htotal: 800 DOTCLK\n  vtotal: {min: 500 H, typ: 525 Hsync}",
                 "  htotal: 800\n  vtotal: {min: 500, typ: 525}"),
                ("backlight: {lamp_current: 5 mA (RMS), lamp_voltage: 0.6 kVrms}",
                 "backlight: {lamp_current: 5 mA, lamp_voltage: 600 V}"),
                ("logic: {vcc: 3.3 VDC, vcc_ripple: {max: 100 mVp-p}}",
                 "logic: {vcc: 3.3 V, vcc_ripple: {max: 100 mV}}"),
                ("optics: {view_up: 80 Degree}", "optics: {view_up: 80 deg}"),
                ("  htotal: {min: /, typ: 800 Tclk, max: 900 DCLK}\n  vtotal: 525 TH",
                 "  htotal: {typ: 800, max: 900}\n  vtotal: 525"),
                ("interface: {links: {min: 2, max: 2}}",
                 "interface: {links: {min: 2, typ: 2, max: 2}}")]:
            with self.subTest(printed=printed):
                self.assertEqual(self.tables(f"{BASE}{printed}\n"), self.tables(f"{BASE}{plain}\n"))
        self.assertEqual(self.tables(BASE.replace("480}", "480, active_width: 95.0405 mm}")),
                         self.tables(BASE.replace("480}", "480, active_width: 95.041 mm}")))
        self.assertEqual(self.tables(power("from: vcc on, to: signal on, min: 1 ns, max: 2.9 us")),
                         self.tables(power("from: vcc on, to: signal on, min: 1 us, max: 2 us")))

    def test_one_key_may_name_several_pins(self):
        rows = [f"{pin}: {{symbol: R, function: red{bit}}}" for pin, bit in zip("145", "234")]
        for key in "1, 4-5", "1\uff0c4\uff5e5":
            self.assertEqual(self.tables(pins(f"{key}: {{symbol: R, function: red2}}")),
                             self.tables(pins(*rows)))

    def test_a_doubtful_spec_opens_with_a_warning(self):
        two = pins("1: {symbol: A, function: select}", "2: {symbol: B, function: select}")
        for spec, line, cause in [
                (power("from: signal on, to: backlight_pwm on"), 8, "never switches VCC"),
                (power("from: vcc on, to: backlight_pwm on, min: 1 s",
                       "from: vcc on, to: signal on, min: 5 ms, max: 5.999 ms"), 9,
                 "'signal on' has a window of only 999 us.* T2"),
                (BASE + "notes: !include notes.txt\n", 6, "the YAML tag '!include' is ignored"),
                (BASE + "logic: !env {vcc: !x 3 V}\n", 6, "'!env' is ignored, as are the later"),
                (START, 6, "write it as 'hstart'"),
                (BASE + "  htotal: 801\ninterface: {links: {min: 2, max: 2}}\n", 7, "one link"),
                (two + "color: {mapping_8bit: vesa-24}\nstraps: {select_8bit: low}\n", 11,
                 "several pins are 'select'")]:
            with self.subTest(cause=cause):
                result = self.tool(PANELSPEC_GEN, "-o", "out", self.write("x.yaml", spec).name)
                self.assertRegex(result.err, rf"^x.yaml:{line}:\d+: warning: .*{cause}.*\n$")
        self.assertEqual(self.tool(PANELSPEC_GEN, "-o", "out", *SPECS.glob("*.yaml")).err, "")

    def test_a_lone_select_pin_is_no_doubt_where_no_mapping_is_given(self):
        spec = self.write("x.yaml", pins("1: {symbol: A, function: select, select_8bit: low}"))
        self.assertEqual(self.tool(PANELSPEC_GEN, "-o", "out", spec.name).err, "")

    def test_a_topic_in_conflict_is_not_checked(self):
        self.write("x.yaml", power("from: vcc on, to: signal on", "from: signal on, to: vcc on")
                   + "conflicts: {power: opposite orders}\n")
        result = self.panelspec("power", "x.yaml", code=1)
        self.assertIn("opposite orders", result.out + result.err)

    def test_specs_read_the_same_however_they_are_saved(self):
        clean = self.tables(REAL)
        typed = REAL.replace("20 us}", "20 µs}").replace("20 us,", "20 µs,")
        typed = typed.replace("70 C}", "70 °C}")
        self.assertNotEqual(typed, REAL)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"):
            for ending in ("\n", "\r\n", "\r"):
                with self.subTest(encoding=encoding, ending=ending):
                    self.assertEqual(self.tables(typed.replace("\n", ending).encode(encoding)),
                                     clean)

    def test_a_code_page_matters_only_in_values(self):
        self.assertEqual(self.tables(("# Панель\n" + BASE).encode("cp1251")), self.tables(BASE))
        western = BASE + "notes: [Größe\u00a0±\u00a05\u00a0°C]\n"
        self.assertEqual(self.tables(western.encode("cp1252")), self.tables(western))

    def test_specs_read_the_same_however_they_are_typed(self):
        clean = self.tables(REAL)
        for plain, typed in [(" MHz", "MHz"), (" MHz", "\u00a0MHz"), ("20 us", "20 \u03bcs"),
                             ("-0.3 V", "\u22120.3 V"), ("20 kHz", "20k Hz"),
                             ("1104, typ: 1344, max: 1800", "1,104,typ: 1,344,max: 1,800"),
                             ("hactive: 1024", "hactive: 1,024"), ("typ: 3.3 V", "typ: 3,3 V"),
                             ("min: ", "min:\u00a0"), ("\n  clock", "\n\u00a0\u00a0clock"),
                             ("min: ", "Min: "), ("65 MHz", "\uff16\uff15\u3000\uff2d\uff28\uff5a"),
                             ("mapping_8bit", "mapping-8bit"),
                             ("data0-", "DATA0\u2212"), ("{max: 4.0 A", "{min: -, typ: , max: 4 A"),
                             ("format: 1", "---\nformat: '1'")]:
            with self.subTest(typed=typed):
                self.assertIn(plain, REAL)
                self.assertEqual(self.tables(REAL.replace(plain, typed)), clean)

    def test_a_plain_alias_stands_for_its_anchor(self):
        self.assertEqual(self.tables(BASE.replace("timing:", "timing: &t") + "timing_hv: *t\n"),
                         self.tables(BASE + BASE[len(HEAD):].replace("timing", "timing_hv")))

    def test_a_merge_key_adds_the_keys_that_a_map_does_not_have(self):
        first = "logic:\n  vcc: &a {min: 3 V, max: 3.6 V}\n  input_high: &b {min: 2 V, typ: 3 V}\n"
        for merged, plain in [("{<<: *a, Max: 4 V}", "{min: 3 V, max: 4 V}"),
                              ("{max: 4 V, <<: *a}", "{min: 3 V, max: 4 V}"),
                              ("{<<: [*b, *a]}", "{min: 2 V, typ: 3 V, max: 3.6 V}")]:
            with self.subTest(merged=merged):
                self.assertEqual(self.tables(f"{BASE}{first}  input_low: {merged}\n"),
                                 self.tables(f"{BASE}{first}  input_low: {plain}\n"))

    def test_empty_documents_and_plain_tags_change_nothing(self):
        clean = self.tables(BASE)
        for spec in (BASE + "---\n", f"---\n---\n{BASE}...\n---\n# end\n---",
                     BASE.replace("MADEUP", "!!str MADEUP")):
            self.assertEqual(self.tables(spec), clean)
            self.assertEqual(self.tool(PANELSPEC_GEN, "-o", "out", "x.yaml").err, "")

    def test_a_window_of_one_millisecond_gets_no_warning(self):
        self.write("x.yaml", power("from: vcc on, to: signal on, min: 5 ms, max: 6 ms"))
        self.assertEqual(self.tool(PANELSPEC_GEN, "-o", "out", "x.yaml").err, "")

    def test_only_a_limit_on_the_line_needs_format_3(self):
        self.assertIn(".format = 3,\n\t.name", self.tables(BASE + "  line_rate: {min: 1 kHz}\n"))
        self.assertIn(".format = 1,\n\t.name", self.tables(BASE + "  line_rate: 31.5 kHz\n"))

    def test_oversized_input_is_refused_by_its_limit(self):
        bomb = "a0: &a0 [x, x, x]\n" + "".join(
            f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 30))
        for spec, cause in [(BASE + "#" * 256 * 1024, "limit of 256 KiB"),
                            ("[" * 100000, "limit of 8 levels"),
                            (BASE + "notes: [" + "a," * 10000 + "]", "limit of 10000 keys"),
                            (bomb, "limit of 10000 keys"),
                            (f"notes: [&a {'x' * 100000}{', *a' * 20}]", "aliases expand"),
                            ("%TAG !a! b\n" * 20000 + "---\n", "%TAG")]:
            with self.subTest(cause=cause):
                self.assertIn(cause, self.errors(spec))

    def test_an_error_cannot_drive_the_terminal(self):
        self.assertIn(r"'\x1b[2J'", self.errors(BASE + '"\\e[2J": 1\n'))
