# SPDX-License-Identifier: MIT
"""Limits in the forms that datasheets print, through each verb that uses them."""
from support import FIXTURES, CommandTest

FORMS = FIXTURES / "datasheet-forms"
HEAD = "format: 1\nname: {}\ngeometry: {{hactive: 800, vactive: 480}}\ntiming:\n"
TOTALS = "  htotal: {min: 900, typ: 1000, max: 1200}\n  vtotal: {min: 490, typ: 500, max: 600}\n"
CLOCK = "  clock: {min: 25 MHz, typ: 30 MHz, max: 40 MHz}\n"


def htotal(mode):
    return sum(mode[key] for key in ("hactive", "hfront_porch", "hsync_len", "hback_porch"))


class FormsTest(CommandTest):
    def spec(self, rows, name="A"):
        return self.write(f"{name}.yaml", HEAD.format(name) + rows).name

    def expect_clocks(self, spec, slowest, fastest, *flags):
        for clock, code in (slowest - 1, 1), (slowest, 0), (fastest, 0), (fastest + 1, 1):
            self.panelspec("fit", spec, "--clock", f"{clock}Hz", *flags, code=code)

    def exported(self, panel):
        return self.write("again.yaml", self.panelspec("export", panel, "--format", "yaml").out)

    def test_a_period_gives_the_limits_that_the_clock_row_does_not_have(self):
        spec = FORMS / "clock-period-ignored.yaml"
        self.expect_clocks(spec, 25000000, 40000000, "--strict")
        self.expect_clocks(self.exported(spec), 25000000, 40000000)
        self.assertIn("the limits are from clock_period", self.panelspec("show", spec).out)
        period = "  clock_period: {min: 30 ns, typ: 33.3 ns, max: 45 ns}\n"
        self.expect_clocks(self.spec(period), 22222223, 33333333)
        self.expect_clocks(self.spec(period + "  clock: {max: 35 MHz}\n"), 22222223, 35000000)
        self.expect_clocks(self.spec(CLOCK + "timing_hv:\n" + period), 22222223, 33333333, "--hv")
        self.expect_clocks(FORMS / "merged-rows.yaml", 8000000, 11495000, "--hv")  # 605 x 19 kHz

    def test_a_period_holds_in_a_combination_and_in_a_comparison(self):
        period = self.spec("  clock: 30 MHz\n  clock_period: {min: 31.25 ns}\n" + TOTALS, "B")
        plain = self.spec(CLOCK + TOTALS)
        self.expect_clocks(f"{plain}+{period}", 25000000, 32000000)
        self.assertIn("at most 32 MHz", self.panelspec("compare", plain, period, code=1).out)

    def test_a_rounded_period_leaves_the_typical_clock_legal(self):
        spec = self.spec("  clock: 33.4 MHz\n  clock_period: {min: 30 ns, max: 40 ns}\n")
        self.expect_clocks(spec, 25000000, 33400000, "--strict")

    def test_a_period_that_contradicts_other_rows_opens_with_a_warning(self):
        for rows, cause in [
                ("  clock: 50 MHz\n  clock_period: {min: 25 ns}\n", "at most 50 MHz is allowed"),
                ("  clock: {min: 50 MHz}\n  clock_period: {min: 25 ns}\n", "50 MHz is allowed"),
                ("  clock: {min: 10 MHz}\n  clock_period: {min: 80 ns}\n  refresh: {min: 50 Hz}\n",
                 "at most 12.5 MHz, which is not enforced")]:
            with self.subTest(rows=rows):
                self.assertRegex(self.panelspec("fit", self.spec(rows)).out, f"warning: .*{cause}")

    def test_a_line_period_binds_fit_and_check(self):
        spec = FORMS / "line-period.yaml"
        for panel in spec, self.exported(spec), f"{self.spec(CLOCK + TOTALS)}+{spec}":
            mode = self.json("fit", panel, "--clock", "40MHz", "--refresh", "80Hz")["mode"]
            self.assertEqual(htotal(mode), 1120)  # 28 us at 40 MHz
            self.write("mode", 'Modeline "m" 40 800 850 900 1119 480 490 500 600\n')
            self.assertIn("line period 27.975 us is under the minimum of 28 us",
                          self.panelspec("check", panel, "mode", code=1).out)
        self.assertRegex(self.panelspec("show", spec).out, r"line period +28 us +33.3 us")

    def test_a_typical_line_shapes_the_typical_mode(self):
        for row in "line_period: 32 us", "line_rate: 31.25 kHz":
            mode = self.json("fit", self.spec(f"  clock: 33 MHz\n  {row}\n"))["mode"]
            self.assertEqual(htotal(mode), 1056)

    def test_a_period_and_a_rate_are_one_limit_to_compare_and_to_combine(self):
        period = self.spec(CLOCK + TOTALS + "  line_period: {min: 32 us, max: 40 us}\n")
        same = self.spec(CLOCK + TOTALS + "  line_rate: {min: 25 kHz, max: 31.25 kHz}\n", "B")
        fast = self.spec("  clock: 40 MHz\n  line_rate: {min: 35 kHz}\n", "C")
        narrow = self.spec(CLOCK + TOTALS + "  line_rate: {min: 30 kHz, max: 31 kHz}\n", "D")
        self.assertEqual(self.json("compare", period, same)["differences"], [])
        self.assertIn("line period: was 32 us to 40 us, now 32.259 us to 33.333 us",
                      self.json("compare", period, narrow, code=1)["differences"][0]["message"])
        self.assertRegex(self.panelspec("fit", f"{period}+{fast}", code=1).err, "line (rate|per)")

    def test_each_hint_about_one_link_gives_60_hz_when_it_is_followed(self):
        spec = (FORMS / "clock-per-link.yaml").read_text()
        followed = spec.replace("59.4 MHz\n", "{typ: 59.4 MHz, per_link: true}\n")
        for text, code, hint in [
                (spec, 0, "to that row alone, which gives 118.8 MHz and 60 Hz"),
                (spec + "  refresh: {min: 50 Hz}\n", 2, "which gives 118.8 MHz and 60 Hz"),
                (spec + "  per_link: true\n", 0, "move 'per_link: true' into its row")]:
            result = self.panelspec("fit", self.write("x.yaml", text), code=code)
            self.assertIn(hint, result.out + result.err)
        for text in followed, spec.replace("1800", "{typ: 1800, per_link: no}") + "  per_link: yes":
            mode = self.json("fit", self.write("x.yaml", text), "--strict")["mode"]
            self.assertEqual((mode["clock_hz"], htotal(mode)), (118800000, 1800))

    def test_an_interval_may_end_where_another_supply_has_settled(self):
        spec = FORMS / "ends-at-settled.yaml"
        for panel in spec, self.exported(spec), f"{spec}+{spec}":
            self.assertEqual([step["at_us"] for step in self.json("power", panel)["on"]],
                             [0, 5000, 255000])

    def test_frames_use_fixed_totals_and_say_so(self):
        spec = FORMS / "frames-fixed-totals.yaml"
        for panel in spec, self.exported(spec), f"{spec}+{spec}":
            # 10 x 520 x 290 clocks at 8 MHz.
            self.assertEqual(self.json("power", panel)["off"][1]["at_us"], 188500)
            self.assertIn("note: frames are timed with the typical totals",
                          self.panelspec("power", panel).out)

    def test_a_typical_sync_that_is_too_long_is_shortened_with_a_warning(self):
        spec = FORMS / "typical-sync-too-long.yaml"
        mode = self.json("fit", spec)["mode"]
        self.assertEqual((mode["hfront_porch"], mode["hsync_len"], mode["hback_porch"]), (1, 78, 1))
        self.assertIn("sync of 96 does not fit the typical blanking of 80",
                      self.panelspec("fit", spec, "--strict", code=1).out)

    def test_rms_units_are_read(self):
        self.assertRegex(self.panelspec("show", FORMS / "units.yaml").out,
                         r"lamp current +3 mA +- +6 mA.*\n +lamp voltage +- +600 V")
