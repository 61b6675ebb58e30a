# SPDX-License-Identifier: MIT
"""A+B through the command. The expected values are worked out from the datasheets."""
from made_up import MadeUpTest, pins, power
from support import PANELSPEC_GEN

INNOLUX = "G104X1-L03+G104XCE-LM1"
TWO_MAKERS = "G104X1-L03+G104XVN01.0"
SVGA = "G104SN03 V0+G104AGE-L02"
PWM = "{type: led, pwm_frequency: {min: %s, max: %s}, duty: [{%s}]}"


def ends(fact):
    return fact["min"], fact["max"]


class BuiltIn(MadeUpTest):
    def test_a_size_with_one_end_given_is_still_exact(self):
        spec = self.write("narrow.yaml", "format: 1\nname: NARROW\n"
                          "geometry: {hactive: {min: 800, typ: 800}, vactive: 768}\n"
                          "timing: {clock: {min: 50 MHz, max: 70 MHz}}\n")
        self.assertIn("active width is 800 on NARROW, 1024 on G104X1-L03",
                      self.panelspec("fit", f"{spec}+G104X1-L03", code=1).err)

    def test_ranges_intersect(self):
        facts = self.facts("G104X1-L03+G104XVN01.0+G104XCE-LM1")
        self.assertEqual(ends(facts["timing.clock"]), (57700000, 73600000))
        self.assertEqual(facts["timing.clock"]["basis"], "inferred")
        self.assertEqual(ends(facts["timing.refresh"]), (50000, 75000))
        self.assertEqual(ends(facts["logic.vcc"]), (3100, 3500))
        self.assertEqual(ends(facts["backlight.pwm_frequency"]), (200, 20000))
        self.assertNotIn("identity.compatible", facts)

    def test_a_row_cites_the_panel_that_sets_it(self):
        facts = self.facts(TWO_MAKERS)
        self.assertEqual(facts["logic.vcc"]["section"].count("5.1.1 of G104XVN01.0"), 1)
        self.assertIn("not stated for G104X1-L03", facts["logic.vcc_ripple"]["note"])

    def test_a_duty_limit_cites_the_panel_that_sets_it(self):
        out = self.panelspec("pwm", "G104X1-L03+G104XCE-LM1", "--period=200us", "--duty=1%").out
        self.assertIn("under the minimum at 5 kHz (section 3.2 of G104XCE-LM1)", out)
        self.assertIn("linear at 5 kHz (section 3.2 of G104XCE-LM1)", out)

    def test_a_load_is_the_greatest(self):
        facts = self.facts(TWO_MAKERS)
        self.assertEqual(facts["logic.vcc_inrush"]["max"], 4000000)
        # 0.35 A at most on one, but 0.87 A typical on the other.
        self.assertEqual((facts["backlight.current"]["typ"], facts["backlight.current"]["max"]),
                         (870000, None))

    def test_the_schedule_is_the_stricter_panels(self):
        schedule = self.json("power", INNOLUX)
        self.assertEqual([step["at_us"] // 1000 for step in schedule["on"] + schedule["off"]],
                         [0, 10, 460, 520, 530, 0, 10, 20, 220, 220])
        self.assertEqual(schedule["ready_us"], 820000)

    def test_each_panel_sets_the_least_duty_somewhere(self):
        for period, duty_ns in (("200us", 40000), ("50us", 20000), ("5ms", 250000)):
            clamped = self.json("pwm", INNOLUX, "--period", period, "--duty", "1%")
            self.assertEqual(clamped["duty_ns"], duty_ns)

    def test_opposite_orders_are_a_conflict_and_the_rest_works(self):
        refusal = self.json("power", TWO_MAKERS, code=1)
        self.assertEqual(refusal["error"], "conflict")
        for words in ("T8 of G104X1-L03", "T6 of G104XVN01.0", "edges are inferred"):
            self.assertIn(words, refusal["message"])
        self.panelspec("fit", TWO_MAKERS, "--clock", "65MHz")
        self.assertEqual(self.json("color", TWO_MAKERS, "red", "--bits", "8")["select"], "low")

    def test_a_collision_is_told_once(self):
        message = self.json("power", f"{INNOLUX}+G104AGE-L02+G104XVN01.0", code=1)["message"]
        self.assertEqual((message.count("opposite orders"), message.count("do not overlap")),
                         (2, 1))
        self.assertIn("edges are inferred", message)

    def test_other_sizes_are_a_conflict(self):
        refusal = self.json("fit", "G104X1-L03+G104AGE-L02", "--clock", "50MHz", code=1)
        self.assertIn("1024 on G104X1-L03, 800 on G104AGE-L02", refusal["message"])
        self.panelspec("power", "G104X1-L03+G104AGE-L02")

    def test_a_lamp_and_leds(self):
        shown = self.json("show", SVGA)
        self.assertEqual(set(shown["conflicts"]), {"backlight", "reverse"})
        self.assertIn("timing_hv", shown["not_stated"])
        self.assertEqual(self.json("color", SVGA, "red", "--bits", "6")["select"], "low")
        self.panelspec("color", SVGA, "red", "--bits", "8", code=1)

    def test_assumed_values_stay_assumed(self):
        self.assertIn("--allow-assumed", self.panelspec("power", SVGA, code=1).err)
        steps = self.json("power", SVGA, "--allow-assumed")["on"]
        self.assertEqual([step["at_us"] for step in steps], [0, 40000, 490000, 500000, 510000])

    def test_pins_are_listed_only_if_they_suit_all(self):
        shared = self.json("show", INNOLUX)["pins"]["signal"]
        self.assertEqual((len(shared), shared[7]["function"]), (30, "nc"))
        shown = self.json("show", TWO_MAKERS)
        self.assertEqual(shown["pins"], {"signal": [], "backlight": [], "light_bar": []})
        self.assertIn("reverse order", shown["notes"][0]["text"])

    def test_opposite_straps_give_no_level(self):
        shown = self.json("show", "G104X1-L03+G104AGE-L02")
        self.assertIn("high on G104X1-L03, low on G104AGE-L02", shown["conflicts"]["select"])
        self.assertTrue([note for note in shown["notes"] if "select pin" in note["text"]])

    def test_the_exported_spec_compiles_and_is_the_same_panel(self):
        for panel in (INNOLUX, TWO_MAKERS, SVGA, "G104X1-L03+G104AGE-L02"):
            spec = self.write("both.yaml", self.panelspec("export", panel, "--format", "yaml").raw)
            self.assertEqual(self.json("show", spec), self.json("show", panel))
            self.tool(PANELSPEC_GEN, "-o", "tables", spec)


class MadeUp(MadeUpTest):
    def both(self, group, first, second):
        return self.spec("A", **{group: first}) + "+" + self.spec("B", **{group: second})

    def test_a_topic_that_one_does_not_state_is_not_stated(self):
        full = self.spec("A", power=power(), backlight=PWM % ("200 Hz", "1 kHz", "min: 5%"),
                         color="{mapping_6bit: jeida-18}", pins=pins("vcc"))
        both = full + "+" + self.spec("B")
        for verb, *rest in (["power"], ["pwm", "--period", "2ms", "--duty", "50%"],
                            ["color", "red", "--bits", "6"]):
            self.panelspec(verb, full, *rest)
            self.assertEqual(self.json(verb, both, *rest, code=1)["error"], "not_stated")
        self.assertEqual(self.json("show", both)["pins"]["signal"], [])

    def test_conflicts(self):
        def timing(clock, rest):
            return f"{{clock: {{min: 20 MHz, typ: {clock} MHz, max: 40 MHz}}, vtotal: 500, {rest}}}"

        for topic, group, first, second in [
            ("timing", "timing", timing(30, "htotal: {min: 900, typ: 900, max: 950}"),
             timing(30, "hblank: {min: 151, typ: 200}")),
            ("timing", "interface", "{type: lvds, links: 1}", "{type: lvds, links: 2}"),
            ("power", "power", power(),
             power(signal="{name: Z, from: vcc on, to: signal on, min: 51 ms}")),
            ("backlight", "backlight", PWM % ("200 Hz", "1 kHz", "min: 5%"),
             PWM % ("1001 Hz", "2 kHz", "min: 5%")),
            ("backlight", "backlight", PWM % ("200 Hz", "1 kHz", "max: 40%"),
             PWM % ("200 Hz", "1 kHz", "min: 41%")),
            ("color", "color", "{mapping_8bit: vesa-24}", "{mapping_8bit: jeida-24}"),
            ("reverse", "straps", "{reverse_scan: high}", "{reverse_scan: low}"),
        ]:
            with self.subTest(first=first, second=second):
                shown = self.json("show", self.both(group, first, second))
                self.assertEqual(list(shown["conflicts"]), [topic])

    def test_a_mode_is_found_where_neither_typical_one_suits(self):
        both = self.both("timing", *(
            f"{{clock: {{min: {low} MHz, typ: {typ} MHz, max: {high} MHz}}, "
            "htotal: {min: 900, typ: 1000, max: 1100}, vtotal: {min: 490, typ: 500, max: 510}}"
            for low, typ, high in ((20, 25, 31), (29, 35, 40))))
        clock_mhz = float(self.panelspec("export", both, "--format", "modeline").out
                          .split('"')[2].split()[0])
        self.assertTrue(29 <= clock_mhz <= 31)

    def test_lone_typical_clocks_are_no_conflict(self):
        both = self.both("timing", *(
            f"{{clock: {mhz} MHz, vtotal: 500, htotal: {{min: {low}, typ: {typ}, max: {high}}}}}"
            for mhz, low, typ, high in ((30, 900, 920, 1000), (31, 990, 1050, 1100))))
        self.assertEqual(self.json("show", both)["conflicts"], {})

    def test_a_ramp_is_one_row_and_an_error_if_it_is_one_on_either(self):
        ramp = "{name: R, from: vcc on, to: vcc settled, %s}"
        shown = self.json("show", self.both("power", power(ramp % "max: 9 ms"),
                                            power(ramp % "min: 1 ms, breach: warning")))
        self.assertEqual([(row["min_us"], row["max_us"], row["breach"])
                          for row in shown["intervals"] if row["name"] == "R"],
                         [(1000, 9000, "error")])

    def test_supplies_that_differ_are_a_conflict_of_that_row(self):
        facts = self.facts(self.both("logic", "{vcc: 5 V}", "{vcc: {min: 3 V, max: 3.6 V}}"))
        self.assertEqual(facts["logic.vcc"]["status"], "conflict")

    def test_a_warning_and_an_error_stay_apart(self):
        shown = self.json("show", self.both("power", power(), power(
            signal="{name: Z, from: vcc on, to: signal on, min: 20 ms, breach: warning}")))
        self.assertEqual({(row["min_us"], row["breach"]) for row in shown["intervals"]
                          if row["to"]["line"] == "signal"}, {(5000, "error"), (20000, "warning")})
