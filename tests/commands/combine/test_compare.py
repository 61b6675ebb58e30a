# SPDX-License-Identifier: MIT
"""The expected values are the datasheets'."""
import itertools

from made_up import MadeUpTest, pins, power
from support import FIXTURES, PANELS, ROOT

KINDS = ["hardware", "firmware", "unknown", "information"]
L03 = "innolux-g104x1-l03.yaml"


class CompareTest(MadeUpTest):
    def compare(self, old, new, code=1):
        self.result = self.json("compare", old, new, code=code)
        return self.result["differences"]

    def found(self, what):
        """The kind, old and new of the one difference whose subject is `what`, or starts so."""
        rows = [row for row in self.result["differences"]
                if row["what"] == what or row["what"].startswith((what + ", ", what + " (now"))]
        rows = [row for row in rows if row["what"] == what] or rows
        self.assertEqual(len(rows), 1, what)
        return rows[0]["kind"], rows[0]["old"], rows[0]["new"]

    def keyed(self, key):
        return [row for row in self.result["differences"] if row["key"] == key]


class BuiltIn(CompareTest):
    def test_l03_to_xce(self):
        self.compare("G104X1-L03", "G104XCE-LM1")
        self.assertLessEqual({"signal pins", "backlight pins"}, set(self.result["same"]))
        self.assertEqual(self.keyed("pins.signal") + self.keyed("pins.backlight"), [])
        for what, expected in {
            "pixel clock": ("firmware", "55 MHz to 75 MHz", "57.7 MHz to 73.6 MHz (inferred)"),
            "horizontal total": ("firmware", "1104 to 1800", "1240 to 1464"),
            "vertical total": ("firmware", "770 to 950", "776 to 838"),
            "T5": ("firmware", "at least 200 ms", "at least 450 ms (inferred)"),
            "T6": ("firmware", "at least 20 ms", "at least 200 ms (inferred)"),
            "T7": ("hardware", "5 ms to 300 ms", "10 ms to 100 ms (inferred)"),
            "T10": ("unknown", None, "20 ms to 50 ms (inferred)"),
            "minimum duty below 10 kHz": ("firmware", "2%", "20%"),
            "enable high": ("hardware", "2 V to 5 V", "2.5 V to 5 V"),
            "backlight supply": ("hardware", "7 V to 17 V", "10.8 V to 13.2 V"),
            "absolute logic supply": ("hardware", "-300 mV to 7 V", "-300 mV to 4 V"),
        }.items():
            self.assertEqual(self.found(what), expected)
        self.assertEqual(self.found("logic supply current, white"),
                         ("hardware", "at most 620 mA", "at most 690 mA (inferred)"))
        self.assertEqual([row["kind"] for row in self.keyed("backlight.duty")][:2],
                         ["firmware", "information"])

    def test_l03_to_xvn(self):
        differences = self.compare("G104X1-L03", "G104XVN01.0")
        self.assertLessEqual({"outline width", "outline height"}, set(self.result["same"]))
        self.assertEqual(self.keyed("pins.signal"), differences[:1])
        self.assertIn("30 pins in reverse order", differences[0]["new"])
        self.assertEqual(self.found("backlight connector"),
                         ("hardware", "ACES 91208-01001", "JST S7B-PH-SM4-TB"))
        self.assertEqual(self.found("operating temperature")[0], "information")

    def test_intervals_are_matched_by_their_edges(self):
        self.compare("G104X1-L03", "G104XVN01.0")
        # Innolux's T4 and AUO's T13 are the off time; T5 and T3 are both 200 ms.
        self.assertEqual(self.found("T4 (now T13)"),
                         ("firmware", "at least 500 ms", "at least 1 s"))
        rows = self.keyed("power.intervals")
        self.assertFalse([row for row in rows if "signal on to backlight_supply" in row["what"]])
        self.assertEqual(sum("reversed, but the edges are inferred" in row["message"]
                             for row in rows), 2)

    def test_sn03_to_age(self):
        self.compare("G104SN03 V0", "G104AGE-L02")
        self.assertEqual(self.found("backlight type"), ("hardware", "ccfl", "led"))
        self.assertEqual(self.found("outline width")[0], "hardware")
        self.assertIn("243 mm", self.found("outline width")[2])
        self.assertEqual(self.found("signal pin 19"),
                         ("hardware", "ground (GND)", "keep_open (RSV)"))
        # Grounded, pin 4 gives a normal scan and pin 20 gives 6 bits.
        for number in (4, 17, 18, 20):
            self.assertEqual(self.found(f"signal pin {number}")[0], "information")
        self.assertEqual(self.found("HV mode")[0], "firmware")
        self.assertEqual(self.found("logic supply current")[0], "hardware")

    def test_strap_polarity(self):
        self.compare("G104X1-L03", "G104AGE-L02")
        self.assertEqual(self.found("select pin for 6 bits"), ("hardware", "high", "low"))

    def test_every_pair_is_sorted_and_printed(self):
        for old, new in itertools.permutations(PANELS, 2):
            differences = self.compare(old, new)
            kinds = [KINDS.index(row["kind"]) for row in differences]
            self.assertEqual(kinds, sorted(kinds))
            text = " ".join(self.panelspec("compare", old, new, code=1).out.split())
            for row in differences:
                for key in ("what", "old", "new"):
                    self.assertIn(row[key] or "not stated", text)

    def test_a_panel_is_no_different_from_itself(self):
        fixtures = sorted((FIXTURES / "specs").glob("*.yaml"))
        for panel in [*PANELS, *fixtures, "G104X1-L03+G104XCE-LM1", "G104SN03 V0+G104XVN01.0"]:
            self.assertEqual(self.compare(panel, panel, code=0), [])
        self.assertIn("No differences", self.panelspec("compare", PANELS[0], PANELS[0]).out)

    def test_a_spec_without_de_active_is_still_a_drop_in_on_lvds(self):
        text = (ROOT / "specs/innolux-g104x1-l03.yaml").read_text()
        line = next(line for line in text.splitlines(True) if "de_active" in line)
        silent, low = self.scratch / "silent.yaml", self.scratch / "low.yaml"
        silent.write_text(text.replace(line, ""))
        low.write_text(text.replace(line, "  de_active: low\n"))
        for pair in (("G104X1-L03", silent), (silent, "G104X1-L03")):
            self.assertEqual([row["kind"] for row in self.compare(*pair, code=0)], ["information"])
        self.assertEqual([row["kind"] for row in self.compare(silent, low)], ["unknown"])

    def test_firmware_for_a_combination_suits_each_panel(self):
        for panel in ("G104X1-L03", "G104XCE-LM1"):
            differences = self.compare("G104X1-L03+G104XCE-LM1", panel)
            self.assertEqual([row for row in differences if row["kind"] == "firmware"], [])

    def test_a_conflict_is_unknown(self):
        self.compare("G104X1-L03", "G104X1-L03+G104XVN01.0")
        self.assertEqual(self.found("power"), ("unknown", "no conflict", "a conflict"))


class MadeUp(CompareTest):
    def test_wider_ranges_are_only_information(self):
        wider = self.edited(L03, ("min: 55 MHz", "min: 50 MHz"), ("max: 17 V", "max: 18 V"),
                            ("min: 200 ms", "min: 100 ms"), ("min: 2 %", "min: 1 %"),
                            ("max: 620 mA", "max: 600 mA"))
        differences = self.compare("G104X1-L03", wider, code=0)
        self.assertEqual([row["kind"] for row in differences], ["information"] * 5)
        self.assertEqual([row["kind"] for row in self.compare(wider, "G104X1-L03")],
                         ["hardware"] * 2 + ["firmware"] * 3)

    def test_names_of_intervals_do_not_matter(self):
        renamed = self.edited(L03, ("T5", "TX"), ("T6", "T5"), ("TX", "T6"))
        self.assertEqual(self.compare("G104X1-L03", renamed, code=0), [])

    def test_a_spec_that_states_little_does_not_pass(self):
        bare = self.spec("BARE")
        for groups in ({"logic": "{vcc: 3.3 V}"}, {"power": power()}, {"pins": pins("vcc")},
                       {"color": "{mapping_6bit: jeida-18}"}, {"connectors": "{signal: X1}"},
                       {"logic": "{vcc_inrush: {max: 1 A}}"}):
            full = self.spec("FULL", **groups)
            for old, new in ((full, bare), (bare, full)):
                self.assertEqual([row["kind"] for row in self.compare(old, new)], ["unknown"])

    def test_what_neither_states_is_said(self):
        self.compare(self.spec("A"), self.spec("B"), code=0)
        self.assertLessEqual({"power", "pins"}, set(self.result["not_compared"]))

    def test_kinds(self):
        def interval(limits):
            return power(signal=f"{{name: B, from: vcc on, to: signal on, {limits}}}")

        for group, old, new, kind in [
            ("logic", "{vcc: 3.3 V}", "{vcc: 5 V}", "hardware"),
            ("logic", "{vcc: 3.3 V}", "{vcc: {min: 3 V, max: 3.6 V}}", "information"),
            ("logic", "{vcc: {min: 3 V, max: 3.6 V}}", "{vcc: 5 V}", "hardware"),
            ("logic", "{vcc: {min: 3 V, max: 3.6 V}}", "{vcc: {min: 3 V}}", "unknown"),
            ("logic", "{vcc_current: {max: 1 A}}", "{vcc_current: 0.9 A}", "unknown"),
            ("logic", "{vcc_current: {max: 1 A}}", "{vcc_current: 1.1 A}", "hardware"),
            ("color", "{mapping_8bit: vesa-24}", "{mapping_8bit: jeida-24}", "firmware"),
            ("connectors", "{signal_mate: AB-1}", "{signal_mate: AB-2}", "hardware"),
            ("connectors", "{signal_mate: AB-1}", "{signal_mate: AB-1(05)}", "unknown"),
            ("connectors", "{signal: X, signal_mate: AB-1}",
             "{signal: Y, signal_mate: CD or AB1}", "information"),
            ("pins", pins("vcc", "nc_or_ground"), pins("vcc", "nc"), "unknown"),
            ("pins", pins("vcc", "nc_or_ground"), pins("vcc", "keep_open"), "hardware"),
            ("pins", pins("vcc", "ground"), pins("vcc", "select"), "hardware"),
            ("pins", pins("vcc", "data0+"), pins("vcc", "data1+"), "hardware"),
            ("power", interval("min: 5 ms"), interval("min: 5 ms, max: 9 ms"), "firmware"),
            ("power", interval("min: 5 ms"), interval("min: 1 ms, basis: assumed"), "unknown"),
        ]:
            with self.subTest(old=old, new=new):
                differences = self.compare(self.spec("A", **{group: old}),
                                           self.spec("B", **{group: new}),
                                           code=int(kind != "information"))
                self.assertEqual([row["kind"] for row in differences], [kind])

    def test_duty_limits_are_compared_over_their_frequencies(self):
        for old, new, expected in [
            ("{min_on: 20 ns}", "{min_on: 21 ns}", [("firmware", "minimum duty")]),
            ("{min: 5%}", "{min: 5%, max: 90%}", [("firmware", "maximum duty")]),
            ("{min: 5%}", "{to: 1 kHz, min: 6%}, {min: 5%}, {from: 3 kHz, min: 6%}",
             [("firmware", "minimum duty below 1.001 kHz"),
              ("firmware", "minimum duty above 2.999 kHz")]),
            # 10 us is 5% of the period at 5 kHz.
            ("{min: 5%}", "{min_on: 10 us}",
             [("firmware", "minimum duty above 5 kHz"),
              ("information", "minimum duty below 5 kHz")]),
        ]:
            specs = [self.spec(name, backlight="{pwm_frequency: {min: 1 kHz, max: 9 kHz}, "
                                               f"duty: [{bands}]}}")
                     for name, bands in (("A", old), ("B", new))]
            self.assertEqual([(row["kind"], row["what"]) for row in self.compare(*specs)], expected)

    def test_the_same_limit_in_another_row_is_no_difference(self):
        clock = "clock: 30 MHz, vtotal: 500"
        total = self.spec("A", timing=f"{{{clock}, htotal: {{min: 900, typ: 1000, max: 1100}}}}")
        blank = self.spec("B", timing=f"{{{clock}, hblank: {{min: 100, typ: 200, max: 300}}}}")
        self.assertEqual(self.compare(total, blank, code=0), [])

    def test_bad_usage(self):
        self.usage_error("compare", "G104X1-L03")
        self.assertIn("G104X1-L04", self.usage_error("compare", "G104X1-L03", "G104X1-L04"))
