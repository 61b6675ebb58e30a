# SPDX-License-Identifier: MIT
"""panelspec pwm. Every figure is worked from the datasheets' limits."""
from support import FIXTURES, MADE_UP, CommandTest


class Pwm(CommandTest):
    def clamp(self, panel, words):
        answer = self.json("pwm", panel, *words.split())
        return answer["period_ns"], answer["duty_ns"], answer["clamped"]

    def test_clamps(self):
        for panel, words, expected in [
                ("G104X1-L03", "--period 100us --duty 3%", (100000, 20000, True)),
                ("G104X1-L03", "--period 100us --duty 20us", (100000, 20000, False)),
                ("G104X1-L03", "--period 100 \u00b5s --duty 19999 ns", (100000, 20000, True)),
                ("G104X1-L03", "--frequency 200Hz --duty 1%", (5000000, 100000, True)),
                ("G104X1-L03", "--frequency 200Hz --duty 0", (5000000, 0, False)),
                ("G104X1-L03", "--period 100us --duty 0.0001%", (100000, 20000, True)),
                ("G104X1-L03", "--period 100us --duty 150%", (100000, 100000, True)),
                ("G104XCE-LM1", "--frequency 1kHz --duty 5%", (1000000, 200000, True)),
                ("G104XVN01.0", "--frequency 20kHz --duty 5 %", (50000, 2500, False)),
                ("G104X1-L03+G104XCE-LM1", "--period 5ms --duty 3%", (5000000, 250000, True))]:
            self.assertEqual(self.clamp(panel, words), expected, words)

    def test_a_clamped_period_keeps_the_ratio(self):
        for words in ["--frequency 30kHz --duty 50%", "--period 10us --duty 5us",
                      "--frequency 10MHz --duty 50%"]:
            self.assertEqual(self.clamp("G104XVN01.0", words), (50000, 25000, True), words)
        self.assertEqual(self.clamp("G104XVN01.0", "--frequency 100Hz --duty 1ms"),
                         (5000000, 500000, True))

    def test_rounding_goes_to_the_legal_side_and_is_no_clamp(self):
        # 1/190 s is 5263157.9 ns, and 5% of the shorter period is 263157.85 ns.
        self.assertEqual(self.clamp("G104XCE-LM1", "--frequency 190Hz --duty 5%"),
                         (5263157, 263158, False))
        # 5% of 1000001 ns is 50000.05 ns.
        self.assertEqual(self.clamp("G104XCE-LM1", "--period 1000001ns --duty 5%"),
                         (1000001, 50001, False))

    def test_timer_ticks(self):
        # 32768 / 200 is 163.84 ticks, and 164 would be under 200 Hz. 5% of 163 is 8.15.
        answer = self.json("pwm", "G104XVN01.0", "--frequency", "200Hz", "--duty", "5%",
                           "--timer", "32768Hz")
        self.assertEqual((answer["period_ticks"], answer["duty_ticks"], answer["clamped"]),
                         (163, 9, False))
        self.assertEqual(answer["period_ns"], round(163e9 / 32768))

    def test_a_period_is_not_rounded_into_a_stricter_band(self):
        # 999 Hz is 100.1 ticks, and 100 would be the 1 kHz from which the least is 20%.
        self.assertEqual(self.clamp("G104XCE-LM1", "--frequency 999Hz --duty 5% --timer 100kHz"),
                         (1010000, 60000, False))

    def test_an_illegal_duty_that_rounds_to_a_legal_one_is_still_clamped(self):
        self.assertEqual(self.clamp("G104X1-L03", "--period 100us --duty 19.6% --timer 1MHz"),
                         (100000, 20000, True))

    def test_a_timer_that_is_too_slow(self):
        refusal = self.json("pwm", "G104X1-L03", "--period", "5ms", "--duty", "50%",
                            "--timer", "100Hz", code=1)
        self.assertEqual(refusal["error"], "no_solution")

    def test_it_says_what_changed_and_why(self):
        text = self.panelspec("pwm", "G104X1-L03", "--frequency", "25kHz", "--duty", "3%").out
        self.assertIn("frequency 25 kHz is over the maximum of 20 kHz (section 3.2)", text)
        self.assertRegex(text, r"duty 3% is under the minimum on-time at 20 kHz.* 20 us \(40%\)")

    def test_a_period_alone_gives_the_legal_range(self):
        answer = self.json("pwm", "G104X1-L03", "--period", "100us", "--strict")
        self.assertEqual((answer["min_duty_ns"], answer["max_duty_ns"]), (20000, 100000))
        self.assertNotIn("duty_ns", answer)

    def test_two_panels_cite_the_one_whose_limit_binds(self):
        # At 20 kHz the AUO takes 5% and dims linearly. The Innolux needs 20%, and may not.
        for pair in ("G104XVN01.0+G104XCE-LM1", "G104XCE-LM1+G104XVN01.0"):
            answer = self.json("pwm", pair, "--frequency", "20kHz", "--duty", "1%")
            for text in answer["changes"] + answer["warnings"]:
                self.assertIn("(section 3.2 of G104XCE-LM1)", text)

    def test_what_the_spec_leaves_open_is_unjudged(self):
        spec = self.write("panel.yaml", MADE_UP + "backlight: {pwm_frequency: {max: 1 kHz}}")
        self.assertEqual(self.json("pwm", spec, "--period=1ms", "--duty=1%")["unjudged"],
                         ["no duty limit is stated, so any duty passes"])

    def test_strict(self):
        self.panelspec("pwm", "G104X1-L03", "--period=100us", "--duty=3%", "--strict", code=1)
        self.panelspec("pwm", "G104XCE-LM1", "--period=2ms", "--duty=50%", "--strict")
        answer = self.json("pwm", "G104XCE-LM1", "--period=100us", "--duty=50%", "--strict", code=1)
        self.assertIn("linear", answer["warnings"][0])

    def test_brightness_levels(self):
        words = ["pwm", "G104XVN01.0", "--period", "1ms"]
        self.assertEqual(self.json(*words, "--levels", "3")["levels"], [0, 50000, 525000, 1000000])
        self.assertEqual(self.json(*words, "--level", "2/3")["duty_ns"], 525000)
        middle = ((116 * 0.05 ** (1 / 3) - 16 + 100) / 2 + 16) / 116
        self.assertAlmostEqual(self.json(*words, "--level=2/3", "--curve=perceptual")["duty_ns"],
                               1e6 * middle ** 3, delta=2)
        self.assertIn("are the same", self.panelspec(*words, "--levels=50", "--timer=20kHz").out)

    def test_a_lamp(self):
        for typed, expected in [("1mA", (3000, True)), ("4.5mA", (4500, False)),
                                ("6mA", (5500, True)), ("0", (0, False))]:
            answer = self.json("pwm", "G104SN03 V0", "--current", typed)
            self.assertEqual((answer["current_ua"], answer["clamped"]), expected)
        self.assertIn("absolute maximum", self.panelspec("pwm", "G104SN03V0", "--current=6mA").out)
        self.assertEqual(self.json("pwm", "G104SN03 V0", "--levels", "3")["levels"],
                         [0, 3000, 4250, 5500])

    def test_bare_led_strings(self):
        spec = FIXTURES / "additional-lines" / "straps.yaml"  # 20 mA to 200 mA
        for typed, expected in [("1mA", (20000, True)), ("180mA", (180000, False)),
                                ("1A", (200000, True)), ("0", (0, False))]:
            answer = self.json("pwm", spec, "--current", typed)
            self.assertEqual((answer["current_ua"], answer["clamped"]), expected)
        self.assertEqual(self.json("pwm", spec, "--levels", "3")["levels"],
                         [0, 20000, 110000, 200000])
        self.assertIn("give --current", self.panelspec("pwm", spec, "--period=1ms", code=1).err)

    def test_levels_stay_under_an_absolute_maximum(self):
        spec = self.write("leds.yaml", "format: 1\nname: T\ngeometry: {hactive: 8, vactive: 8}\n"
                          "timing: {clock: 9 MHz}\nbacklight: {led_current: 40 mA}\n"
                          "absolute: {led_current: {max: 60 mA}}\n")
        answer = self.json("pwm", spec, "--level=9/9")
        self.assertEqual((answer["current_ua"], answer["max_current_ua"]), (40000, 60000))
        self.assertIn("typical 40 mA", answer["notes"][-1])

    def test_the_wrong_kind_of_backlight_is_refused_by_name(self):
        result = self.panelspec("pwm", "G104SN03 V0", "--period=5ms", "--duty=50%", "--json",
                                code=1)
        self.assertEqual(result.json["error"], "no_pwm")
        self.assertIn("CCFL", result.err)
        self.assertEqual(self.json("pwm", "G104X1-L03", "--current=4mA", code=1)["error"],
                         "no_lamp")

    def test_bad_usage(self):
        for words, cause in [("--duty 5%", "--period"),
                             ("--period 1ms --frequency 1kHz --duty 5%", "not both"),
                             ("--period 0 --duty 5%", "too small"),
                             ("--frequency 0Hz --duty 5%", "too small"),
                             ("--period 1ms --duty 50", "no unit"),
                             ("--period 1ms --duty -5%", "too small"),
                             ("--period 1ms --level 3", "3/255"),
                             ("--period 1ms --level 4/3", "too large"),
                             ("--period 1ms --duty 5% --curve linear", "--level"),
                             ("--period 1ms --levels 4 --curve log", "linear or perceptual")]:
            self.assertIn(cause, self.usage_error("pwm", "G104X1-L03", *words.split()), words)
