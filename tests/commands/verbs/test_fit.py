# SPDX-License-Identifier: MIT
"""panelspec fit. The search itself is tested with the library; this is how it is asked and told."""
from support import MODE_KEYS, CommandTest


def total(mode, axis):
    return sum(mode[axis + part] for part in ("active", "front_porch", "sync_len", "back_porch"))


def rate(mode):
    return mode["clock_hz"] / total(mode, "h") / total(mode, "v")


class Fit(CommandTest):
    def test_with_no_flags_it_is_the_typical_mode(self):
        mode = self.json("fit", "G104XCE-LM1")["mode"]
        self.assertEqual([mode[key] for key in MODE_KEYS],
                         [65000000, 1024, 24, 136, 160, 768, 3, 6, 29])

    def test_a_limit_that_the_spec_lacks_is_said_to_be_unjudged(self):
        spec = self.write("panel.yaml", "format: 1\nname: T\n"
                          "geometry: {hactive: 800, vactive: 480}\n"
                          "timing: {clock: {min: 30 MHz, typ: 33 MHz}, htotal: 1056, vtotal: 525}")
        self.assertIn("no maximum pixel clock",
                      self.json("fit", spec, "--clock", "90MHz")["notes"][0])
        self.assertIn("unjudged: the spec gives no minimum horizontal blanking", self.panelspec(
            "check", spec, "--modeline", "31 800 801 802 803 480 490 495 525").out)

    def test_an_implausible_frame_rate_is_a_warning_from_each_verb(self):
        bare = ("format: 1\nname: T\ngeometry: {hactive: 800, vactive: 480}\n"
                "timing:\n  clock: {typ: 30 MHz}\n  htotal: {min: 1000, typ: 1000, max: 1000}\n"
                "  vtotal: {min: 500, typ: 500, max: 500}\n")
        spec = self.write("panel.yaml", bare)
        for megahertz, code in ((19, 1), (20, 0), (62, 0), (63, 1)):  # twice that in hertz
            for words in (["fit"], ["export", "--format=modeline"],
                          ["check", "--htotal=1000", "--vtotal=500"]):
                result = self.panelspec(*words, spec, f"--clock={megahertz}MHz", "--strict",
                                        code=code)
                self.assertEqual("implausible" in result.out + result.err, bool(code))
        slow = self.write("slow.yaml", bare + "  refresh: {min: 20 Hz}\n")
        self.panelspec("fit", slow, "--clock=15MHz", "--strict")

    def test_one_links_figures_get_a_hint(self):
        # 74.25 MHz over 2060 by 1125 is 32 Hz, and 148.5 MHz over 2200 by 1125 is 60.
        text = ("format: 1\nname: T\ngeometry: {hactive: 1920, vactive: 1080}\n"
                "interface: {type: lvds, links: 2}\n"
                "timing:\n  clock: 74.25 MHz\n  hblank: 140\n  vtotal: 1125\n")
        [finding] = self.json("fit", self.write("panel.yaml", text))["findings"]
        self.assertRegex(finding["message"], r"32\.03. Hz .*'per_link: true' makes it 60 Hz")
        self.panelspec("fit", self.write("panel.yaml", text + "  per_link: true\n"), "--strict")

    def test_a_typical_porch_is_not_called_a_minimum(self):
        spec = self.write("panel.yaml", "format: 1\nname: T\n"
                          "geometry: {hactive: 800, vactive: 480}\n"
                          "timing: {clock: 30 MHz, hfront_porch: 40, hsync_len: 48, "
                          "hback_porch: 40, vfront_porch: 13, vsync_len: 3, vback_porch: 29}")
        self.assertIn("under 48, the smallest that the typical values support",
                      self.panelspec("fit", spec, "--hsync-len", "..8", code=1).err)

    def test_a_comma_in_a_clock_is_a_decimal_one_and_is_noted(self):
        answer = self.json("fit", "G104XVN01.0", "--clock", "60,65MHz")
        self.assertEqual(answer["mode"]["clock_hz"], 60650000)
        self.assertRegex(answer["notes"][0], "one clock, 60.65 MHz.* 60MHz,65MHz")
        for clear in ("60MHz,65MHz", "65,000,000Hz"):
            self.assertEqual(self.json("fit", "G104XVN01.0", "--clock", clear)["notes"], [])
        self.assertIn("one clock, 20.65 MHz",
                      self.panelspec("fit", "G104XVN01.0", "--clock", "20,65MHz", code=1).err)
        self.assertIn("for a list", self.usage_error("fit", "G104XVN01.0", "--clock=50,60,65MHz"))
        self.assertIn("one clock, 60.65 MHz", self.panelspec(
            "check", "G104XVN01.0", "--clock=60,65MHz", "--htotal=1255", "--vtotal=806").out)

    def test_a_clock_as_a_period(self):
        for typed, clock in (("15385ps", 65000000), ("15384 ps", 65000000), ("16ns", 62500000)):
            mode = self.json("fit", "G104XVN01.0", "--clock", *typed.split())["mode"]
            self.assertEqual(mode["clock_hz"], clock)
        self.assertIn("too small", self.usage_error("fit", "G104XVN01.0", "--clock", "1ps"))

    def test_a_pll_that_makes_one_clock(self):
        mode = self.json("fit", "G104XVN01.0", "--clock", "59.4MHz", "--halign", "8")["mode"]
        self.assertEqual(mode["clock_hz"], 59400000)
        self.assertAlmostEqual(rate(mode), 60, delta=0.06)
        self.assertEqual(total(mode, "h") % 8, 0)

    def test_the_rate_wanted(self):
        for typed in ("72Hz", "72"):
            mode = self.json("fit", "G104XVN01.0", "--clock", "75MHz", "--refresh", typed)["mode"]
            self.assertAlmostEqual(rate(mode), 72, delta=0.06)

    def test_each_porch_flag_bounds_its_own_porch(self):
        wanted = {"hfront_porch": 101, "hsync_len": 102, "hback_porch": 103,
                  "vfront_porch": 11, "vsync_len": 12, "vback_porch": 13}
        words = [f"--{key.replace('_', '-')}={value}" for key, value in wanted.items()]
        mode = self.json("fit", "G104XVN01.0", *words)["mode"]
        self.assertEqual({key: mode[key] for key in wanted}, wanted)
        mode = self.json("fit", "G104XVN01.0", "--hsync-len", "200..", "--vsync-len", "..2")["mode"]
        self.assertGreaterEqual(mode["hsync_len"], 200)
        self.assertLessEqual(mode["vsync_len"], 2)
        self.assertIn("at least 1", self.usage_error("fit", "G104XVN01.0", "--vfront-porch", "0"))

    def test_a_parent_clock_and_its_divider(self):
        # Of 297 MHz over 1 to 16, only a fifth is between 57.7 and 73.6 MHz.
        words = ["fit", "G104XCE-LM1", "--clock", "297MHz", "--divider", "1..16"]
        answer = self.json(*words)
        self.assertEqual((answer["mode"]["clock_hz"], answer["parent_hz"], answer["divider"]),
                         (59400000, 297000000, 5))
        self.assertIn("59.4 MHz (297 MHz / 5)", self.panelspec(*words).out)
        self.assertIn("needs --clock", self.usage_error("fit", "G104XCE-LM1", "--divider", "2"))

    def test_no_solution_names_the_limits_that_collide(self):
        result = self.panelspec("fit", "G104XCE-LM1", "--clock", "56MHz", "--hsync-len", "500..",
                                "--vsync-len", "2..", "--json", code=1)
        self.assertIn("pixel clock 56 MHz is under the minimum of 57.7 MHz (section 6.1)",
                      result.err)
        self.assertIn("horizontal blanking 500 is over the maximum of 440 (section 6.1), "
                      "given --hsync-len 500..\n", result.err)
        self.assertEqual(result.json["error"], "no_solution")
        self.assertEqual([(f["rule"], f["value"], f["limit"]) for f in result.json["findings"]],
                         [("clock_under_min", 56000000, 57700000), ("hblank_over_max", 500, 440)])

    def test_a_warning_fails_only_when_strict(self):
        words = ["fit", "G104XCE-LM1", "--clock", "60MHz", "--refresh", "50Hz"]
        self.assertRegex(self.panelspec(*words).out,
                         r"warning: frame rate .* under the advised minimum of 59 Hz \(assumed\)")
        self.assertEqual(self.json(*words, "--strict", code=1)["findings"][0]["severity"],
                         "warning")

    def test_a_rate_out_of_reach_is_said(self):
        # 50 MHz over the least totals, 1054 by 776, is 61.1 Hz.
        self.assertIn("comes nearer to 75 Hz", self.panelspec(
            "fit", "G104XVN01.0", "--clock", "50MHz", "--refresh", "75Hz").out)

    def test_hv_mode_says_how_the_picture_shifts(self):
        # Sampling starts at 218 and 25, and the typical sync and back porch make 216 and 27.
        text = self.panelspec("fit", "G104SN03 V0", "--hv").out
        self.assertIn("shifts 2 pixels left", text)
        self.assertIn("shifts 2 lines down", text)
        self.assertEqual(self.json("fit", "G104X1-L03", "--hv", code=1)["error"], "no_hv_mode")
