# SPDX-License-Identifier: MIT
"""panelspec check: its verdicts, and the nearest legal mode."""
from mode_files import (AGE, FIELD_MODES, REDUCED, SN03, SVGA, X1, XCE, XGA, XVN, CheckTest, fbset,
                        figures, flags, modeline, rules, timing)


class Verdicts(CheckTest):
    def test_field_modes_in_each_way_of_giving_one(self):
        for panel, mode, verdict in FIELD_MODES:
            source = self.write("pasted", "panel-timing {\n" + timing(mode) + "};\n")
            for way in (["--modeline", modeline(mode)], flags(mode), [source]):
                with self.subTest(panel=panel, way=way):
                    [got] = self.json("check", panel, *way, code=int(verdict == "error"))["modes"]
                    found = {finding["severity"] for finding in got["findings"]}
                    self.assertEqual(min(found, default="ok"), verdict)
                    self.assertEqual(got["ok"], verdict != "error")
                    self.assertEqual(figures(got), mode)

    def test_strict_fails_a_warning_and_offers_a_mode_without_it(self):
        line = modeline(FIELD_MODES[1][1])
        [got] = self.json("check", AGE, "--modeline", line, "--strict", code=1)["modes"]
        self.panelspec("check", AGE, "--strict", "--modeline", modeline(figures(got["nearest"])))

    def test_a_failure_names_each_limit_and_gives_a_legal_mode(self):
        out = self.panelspec("check", XCE, "--modeline", modeline(REDUCED), code=1).out
        self.assertIn("pixel clock 56 MHz is under the minimum of 57.7 MHz (section 6.1", out)
        self.assertIn("horizontal total 1184 is under the minimum of 1240", out)
        self.assertEqual(self.read(out)[0][0], 57700000)

    def test_the_nearest_mode_keeps_what_it_can(self):
        [got] = self.modes(modeline(FIELD_MODES[3][1]), panel=SN03, code=1)
        self.assertEqual(figures(got["nearest"]), (36000000,) + FIELD_MODES[3][1][1:])
        [got] = self.modes(modeline(FIELD_MODES[6][1]), panel=XVN, code=1)
        self.assertEqual(got["nearest"]["clock_hz"], 78750000)
        self.assertTrue(74900 <= got["nearest"]["refresh_millihz"] <= 75000)
        [got] = self.modes(modeline(SVGA), code=1)
        self.assertEqual(figures(got["nearest"]), XGA)

    def test_a_clock_of_zero_is_a_mode_with_an_error(self):
        stopped = (0,) + XGA[1:]
        for content in (modeline(stopped), fbset(0), timing(stopped)):
            [got] = self.modes(content, code=1)
            self.assertIn("clock_under_min", rules(got))
            self.assertEqual(figures(got["nearest"]), XGA)

    def test_hv_mode(self):
        short = (40000000, 800, 7, 128, 121, 600, 1, 4, 23)
        self.assertEqual(rules(self.modes(modeline(short), panel=SN03)[0]), [])
        [got] = self.modes(modeline(short), "--hv", panel=SN03, code=1)
        self.assertIn("hfront_porch_under_min", rules(got))
        self.assertIn("shifts 2 pixels", self.panelspec("check", SN03, "--hv", *flags(SVGA)).out)
        self.assertIn("no separate HV mode",
                      self.panelspec("check", XCE, "--hv", *flags(XGA), code=1).err)

    def test_two_panels_at_once(self):
        self.modes(modeline(XGA), panel=f"{X1}+{XCE}")
        self.modes(modeline(REDUCED), panel=f"{X1}+{XCE}", code=1)
