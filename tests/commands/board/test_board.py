# SPDX-License-Identifier: MIT
"""panelspec check on whole boards. Values are from the datasheets and Linux 6.12's drivers."""
import csv
import random
import re

from board_files import BOARDS, LVDS, VENDOR, BoardTest, breaches, without, worst
from mode_files import AGE, SN03, X1, XCE, XGA, XVN, modeline, timing
from support import FIXTURES, MADE_UP

SETTING = re.compile(r"([a-z-]+) = <(\d+)> in (/[\w/-]+)")

ENTRY = """static const struct drm_display_mode m = {
    .clock = 65000, .hdisplay = 1024, .hsync_start = 1048, .hsync_end = 1184, .htotal = 1344,
    .vdisplay = 768, .vsync_start = 771, .vsync_end = 777, .vtotal = 806,
};
static const struct panel_desc p = { .modes = &m, .num_modes = 1, %s };
"""


class Cases(BoardTest):
    def test_each_board_and_then_with_the_values_that_its_messages_give(self):
        with open(BOARDS / "cases.tsv", encoding="utf-8") as table:
            cases = list(csv.DictReader(table, delimiter="\t"))
        self.assertEqual(len(cases), 21)
        for case in cases:
            with self.subTest(case["file"]):
                source, parts = (BOARDS / case["file"]).read_text(), {case["mentions"]} - {"-"}
                answer = self.expect(case["panel"], source, case["worst"], *parts,
                                     flags=case["options"].split())
                if case["file"].startswith("3"):
                    for name, value, path in SETTING.findall(str(answer["findings"])):
                        source += f"&{{{path}}} {{ {name} = <{value}>; }};"
                    self.expect(case["panel"], source, "ok")

    def test_random_delays_against_arithmetic_and_then_with_the_advice(self):
        # In ms: T2's minimum, signal to light, and light to signal off. VCC rises in 0.5 to 10.
        limits = {XCE: (0, 450, 200), X1: (0, 200, 20), AGE: (0, 200, 200), XVN: (30, 200, 110)}
        pick = random.Random(1).choice
        for _ in range(40):
            panel, start, prepare = pick(list(limits)), pick((0, 12, 45)), pick((0, 8, 41))
            enable, post = pick((100, 220, 500, 500)), pick((5, 70, 300))
            off, disable = pick((0, 15, 130)), pick((30, 125, 250))
            source = VENDOR + f"""&panel {{ /delete-node/ display-timings;
                prepare-delay-ms = <{prepare}>; enable-delay-ms = <{enable}>;
                disable-delay-ms = <{disable}>; unprepare-delay-ms = <{pick((0, 1500))}>; }};
                &reg_panel {{ startup-delay-us = <{start * 1000}>; }};
                &reg_backlight {{ startup-delay-us = <0>; }};
                &backlight {{ post-pwm-on-delay-ms = <{post}>; pwm-off-delay-ms = <{off}>; }};"""
            signal, up, down = limits[panel]
            if panel != XVN:  # which alone counts at the supply, and not at the light
                enable, disable = enable + post, disable + off
            legal = signal < start + prepare <= 60 and enable >= up and disable >= down
            with self.subTest(panel=panel, change=source[len(VENDOR):]):
                answer = self.answer(panel, source)
                self.assertEqual(answer["ok"], legal)
                for name, value, path in SETTING.findall(str(answer["findings"])):
                    source += f"&{{{path}}} {{ {name} = <{value}>; }};"
                self.assertEqual(breaches(self.answer(panel, source)), [])

    def test_the_text_ends_with_what_was_checked_and_what_was_not(self):
        out = self.panelspec("check", XCE, BOARDS / "7b-no-timing.dts").out
        self.assertRegex(out, "\nchecked: the PWM's period.*\nunjudged: the mapping, .*\n$")
        self.assertIn("unjudged: the timing of /panel", out)
        self.assertIn("the power sequence", str(self.answer(XCE, modeline(XGA))["unjudged"]))


class Supplies(BoardTest):
    def test_voltages(self):
        def volts(least, most=None):
            return (f"&reg_panel {{ regulator-min-microvolt = <{least}>;"
                    f"regulator-max-microvolt = <{most or least}>; }};")

        feed = ('/ { feed: feed { compatible = "regulator-fixed"; regulator-min-microvolt = '
                "<5000000>; regulator-max-microvolt = <5000000>; }; };"
                "&reg_panel { vin-supply = <&feed>; };")
        bare = without("reg_panel", "regulator-min-microvolt", "regulator-max-microvolt")
        self.table(XCE, LVDS, (volts(3000000), "ok"), (volts(3600000), "ok"),
                   (volts(3600001), "error", "maximum of 3.6 V"),
                   (volts(2999999), "error", "minimum of 3 V"),
                   (volts(4100000), "error", "absolute maximum of 4 V"),
                   (volts(1800000, 3300000), "ok", "only part"), (feed, "ok"),
                   (volts(5000000) + without("reg_panel", "regulator-max-microvolt"), "error"),
                   ('&reg_panel { status = "disabled"; };', "ok", "vcc is disabled"),
                   (feed + bare, "error", "5 V from /feed"), (bare, "ok", "the voltage of VCC"),
                   ("&reg_panel { vin-supply = <&reg_panel>; };", "ok"))

    def test_delays_count_only_where_the_regulator_switches(self):
        slow = "&reg_panel { startup-delay-us = <100000>; };"
        pmic = '&reg_panel { compatible = "example,ldo"; };'
        feed = ('/ { feed: feed { compatible = "regulator-fixed"; gpio = <&gpio1 9 0>;'
                "startup-delay-us = <90000>; }; }; &reg_panel { vin-supply = <&feed>; };")
        self.table(XCE, LVDS, (slow + without("reg_panel", "gpio"), "ok", "stays on"),
                   (slow + "&reg_panel { regulator-always-on; };", "warning", "always-on"),
                   (slow + "&reg_panel { regulator-enable-ramp-delay = <15000>; };", "ok"),
                   ("&reg_panel { regulator-enable-ramp-delay = <99000>; };", "error", "ramp-"),
                   (slow + pmic, "ok", "a wait there"),
                   ("&reg_panel { regulator-boot-on; };", "ok", "first power-on"),
                   ("/ { usb { vbus-supply = <&reg_panel>; }; };", "ok", "/usb keeps"),
                   (feed + "&reg_panel { off-on-delay-us = <600000>; };", "ok"),
                   (feed + without("reg_panel", "gpio"), "error", "<10000> in /feed"))


class Sequence(BoardTest):
    def test_a_breach_that_depends_on_the_ramp_is_a_warning(self):
        # T1 is 0.5 to 10 ms, and T2 is 0 to 50 ms after it.
        self.table(XCE, LVDS, *((f"&reg_panel {{ startup-delay-us = <{us}>; }};", verdict)
                                for us, verdict in ((499, "error"), (500, "warning"),
                                                    (9999, "warning"), (10000, "ok"), (50500, "ok"),
                                                    (50501, "warning"), (60000, "warning"),
                                                    (60001, "error"), (0xffffffff, "error"))))
        self.expect(XCE, LVDS + "&reg_panel { startup-delay-us = <2000>; };", "ok",
                    flags=("--vcc-rise", "2ms"))

    def test_the_light_under_panel_lvds(self):
        # The LED regulator's 50 ms count toward T5's 450.
        self.table(XCE, LVDS, ("&backlight { post-pwm-on-delay-ms = <400>; };", "ok", "T5"),
                   ("&backlight { post-pwm-on-delay-ms = <399>; };", "error", "T5", "<400>"),
                   ("&backlight { pwm-off-delay-ms = <199>; };", "error", "T6", "<200>"),
                   ("&backlight { post-pwm-on-delay-ms = <400>; };"
                    "&reg_backlight { regulator-boot-on; };", "warning", "on already"),
                   (without("backlight", "enable-gpios"), "warning", "enable-gpios"),
                   ("&panel { enable-delay-ms = <1>; };", "ok", "enable-delay-ms of /panel"))
        auo = LVDS + ("&reg_panel { startup-delay-us = <40000>; off-on-delay-us = <1010000>; };"
                      "&backlight { post-pwm-on-delay-ms = <10>; };")
        self.expect(XVN, auo, "error", "T3", "post-pwm-on-delay-ms = <150>")

    def test_the_vendors_driver(self):
        self.table(X1, VENDOR,
                   ("&panel { reset-delay-ms = <30>; init-delay-ms = <30>; };", "error"),
                   ("&panel { disable-delay-ms = <5>; };", "error", "disable-delay-ms = <20>"),
                   (without("panel", "enable-delay-ms"), "error", "enable-delay-ms = <200>"),
                   ("&panel { unprepare-delay-ms = <0>; };"
                    "&reg_panel { off-on-delay-us = <800000>; };", "ok"),
                   ("&panel { unprepare-delay-ms = <400>; };"
                    "&reg_panel { off-on-delay-us = <400000>; };", "warning", "<800>"))

    def test_assumed_values_need_permission(self):
        source = LVDS + "/delete-node/ &{/panel/panel-timing};" + without("panel", "data-mapping")
        self.expect(SN03, source, "ok", "--allow-assumed")
        self.expect(SN03, source, "warning", "startup-delay-us", flags=["--allow-assumed"])

    def test_a_drivers_entry(self):
        delays = ".delay = { .prepare = 10, .enable = %d, .disable = 200, .unprepare = 600 }"
        for members, verdict, part in (
                (delays % 450, "ok", "autosuspend"), (delays % 449, "error", "enable to 450"),
                (".delay.prepare = 10", "warning", "unless the device tree"),
                (".bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA", "error", "1X7X4_SPWG"),
                (".bpc = 8", "ok", "the power sequence, which the input does not give")):
            with self.subTest(members):
                answer = self.answer(XCE, ENTRY % members)
                self.assertEqual(worst(answer), verdict)
                self.assertIn(part, str(answer))

    def test_additional_lines_are_listed(self):
        source = LVDS + "/delete-node/ &{/panel/panel-timing};" + without("panel", "data-mapping")
        answer = self.answer(FIXTURES / "additional-lines" / "more-lines.yaml", source)
        self.assertIn("reset, disp, avdd", str(answer["unjudged"]))


class Wiring(BoardTest):
    def test_mappings(self):
        imx = '&lvds_ch {{ fsl,data-mapping = "{}"; fsl,data-width = <{}>; }};'.format
        wrong = '&panel { data-mapping = "jeida-24"; };'
        self.table(XCE, LVDS, (imx("SPWG", 24), "ok"), (imx("spwg", 18), "ok"),
                   (imx("JEIDA", 24), "error", '"spwg"'), (imx("spwg", 24) + wrong, "warning"),
                   (imx("jeida", 24) + '&lvds_ch { status = "disabled"; };', "ok"),
                   (imx("jeida", 24) + without("panel_in", "remote-endpoint"), "error"),
                   ('&lvds_ch { fsl,data-mapping = "jeida"; };', "ok", "no width"),
                   ('&panel { data-mapping = "VESA-24"; };', "ok", 'as data-mapping = "vesa-24"'),
                   (imx("jeida", 18), "ok", 'knows it as fsl,data-mapping = "spwg"'),
                   (imx("vesa", 24), "ok", 'knows it as fsl,data-mapping = "spwg"'),
                   ("&panel { bus-format = <0x1012>; };", "warning"))
        self.table(X1, VENDOR, ("&panel { bus-format = <0x1234>; };", "ok", "bus-format of /panel"),
                   ('&panel { rockchip,data-mapping = "Jeida"; rockchip,data-width = <24>; };',
                    "error"))
        named = VENDOR.replace("0x1011", "MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA")
        self.assertEqual(worst(self.answer(X1, named)), "error")

    def test_mappings_that_no_link_leads_to(self):
        unlinked = without("panel_in", "remote-endpoint") + without("lvds_out", "remote-endpoint")
        imx = '&lvds_ch {{ fsl,data-mapping = "{}"; fsl,data-width = <24>; }};'.format
        self.table(XCE, LVDS, (unlinked + imx("jeida"), "warning", "if that is this panel's"),
                   (unlinked + imx("spwg"), "ok", "nothing here links"),
                   ('&lvds_ch { port@0 { endpoint { data-mapping = "jeida-24"; }; }; };', "ok",
                    "data-mapping of /ldb/lvds-channel@0/port@0/endpoint"))
        described = without("panel", "data-mapping") + '&lvds_out { data-mapping = "vesa-24"; };'
        self.assertNotIn("the mapping", self.expect(XCE, LVDS + described, "ok")["judged"])

    def test_two_links_to_a_panel_with_one(self):
        self.expect(XCE, LVDS + "&panel { port@1 { dual-lvds-even-pixels; }; };", "error",
                    "two links")

    def test_the_specs_own_doubts(self):
        spec = self.write("a.yaml", MADE_UP + """power:
  intervals:
    - {name: T1, from: signal on, to: backlight_enable on, min: 200 ms}
    - {name: T2, from: backlight_enable off, to: signal off, min: 100 ms}
""")
        board = (BOARDS / "7b-no-timing.dts").read_text()
        self.expect(spec, board, "warning", "never switches VCC")
        self.assertIn("never switches VCC", self.panelspec("export", spec, "--format", "yaml").err)

    def test_levels(self):
        levels = "&backlight {{ brightness-levels = <{}>; num-interpolated-steps = <{}>; }};".format
        self.table(XCE, LVDS, (levels("1 50 100", 1), "ok"), (levels("1 50 100", 20), "error"),
                   (levels("2000 50 100", 0), "error", "50 (of 2000)"),
                   (without("backlight", "default-brightness-level"), "warning", "will not start"),
                   ('&backlight { compatible = "acme,bl"; pwms = <&pwm1 0 100>; };', "error"))
        source = (BOARDS / "5-default-table.dts").read_text()
        [finding] = breaches(self.expect(X1, source, "error", "1 to 2170", "3125", "boots at"))
        advice = re.search("set (.*) and (.*)", finding["message"])
        self.expect(X1, source + f"&backlight {{ {advice[1]}; {advice[2]}; }};", "ok")

    def test_backlights_with_no_link(self):
        self.table(XCE, LVDS, (without("panel", "backlight"), "warning", "<&backlight>"),
                   (without("panel", "backlight") + '&backlight { status = "disabled"; };', "ok"),
                   ('/ { keys { compatible = "pwm-backlight"; }; };', "ok", "/keys"))

    def test_properties_that_we_do_not_know(self):
        answer = self.expect(XCE, LVDS + "&panel { acme,settle-ms = <1>; rotation = <90>; };"
                             '&lvds_ch { acme,LVDS-Format = "x"; }; &backlight { acme,invert; };'
                             "&{/ldb} { acme,wait; }; &{/panel/panel-timing} { swap-rb; };", "ok",
                             "acme,settle-ms", "acme,LVDS-Format", "acme,invert", "acme,wait",
                             "swap-rb")
        self.expect(XCE, LVDS + "&reg_panel { startup-delay-ms = <99>; }; &panel { msb-first; };",
                    "ok", "startup-delay-ms of /regulator-panel-vcc", "msb-first")
        self.expect(XCE, LVDS + "&panel { acme,quux; }; &lvds_out { lane-swizzle = <1>; };", "ok",
                    "acme,quux of /panel", "lane-swizzle of /ldb/lvds-channel@0/port@4/endpoint")
        self.assertNotRegex(str(answer["unjudged"]), "rotation|width-mm|post-pwm")

    def test_a_macro_in_a_delay_is_never_guessed(self):
        result = self.panelspec("check", XCE, "-", stdin=LVDS.replace("<15000>", "<SOON>"), code=2)
        self.assertIn("startup-delay-us of /regulator-panel-vcc: SOON", result.err)


class Choosing(BoardTest):
    def test_the_panels_node(self):
        source = (BOARDS / "7c-no-timing-bad-period.dts").read_text()
        second = '/ { panel2 { compatible = "acme,other"; }; };'
        self.expect(XVN, source + second, "error", "pwms")
        self.expect(XCE, source, "error", "pwms")
        self.assertIn("/panel, /panel2", self.usage_error("check", XCE, "-", stdin=source + second))
        self.expect(XCE, source + second, "ok", flags=("--node", "/panel2"))
        self.expect(XCE, source + second, "error", flags=("--node", "&panel"))
        self.assertIn("/none", self.usage_error("check", XCE, "-", "--node", "/none", stdin=source))

    def test_a_touch_screen_is_no_second_panel(self):
        source = (BOARDS / "7c-no-timing-bad-period.dts").read_text()
        for name in ("touchpanel@38", "lcd-touch"):
            touch = '/ { %s { compatible = "edt,edt-ft5406"; power-supply = <1>; }; };' % name
            self.expect(XCE, source + touch, "error", "pwms")

    def test_a_panel_apart_from_its_timing(self):
        wrong = ("&reg_panel { regulator-min-microvolt = <5000000>;"
                 "regulator-max-microvolt = <5000000>; };")
        bare = LVDS + wrong + "&panel { /delete-node/ panel-timing; };"
        self.expect(XCE, bare + '&panel { status = "disabled"; };', "error", "5 V")
        self.expect(XCE, bare + '&panel { compatible = "acme,other"; };'
                    "&lvds_ch { display-timings { one {" + timing() + "}; }; };", "error", "5 V")
        self.assertIn("--clock", str(self.answer(XCE, bare, "--clock", "90MHz")["unjudged"]))
        self.assertIn("no timing", self.usage_error("check", XCE, "-", "--mode", "2", stdin=bare))

    def test_nothing_checked_is_not_called_ok(self):
        source = '/ { panel { compatible = "innolux,g104xce-lm1"; }; };'
        self.assertRegex(self.panelspec("check", XCE, "-", stdin=source).out,
                         "^standard input .*: nothing could be checked\n")

    def test_one_mode_of_several(self):
        source = (BOARDS / "7d-two-timings.dts").read_text()
        for wanted, verdict in (("1", "error"), ("2", "ok"), ("timing-xga", "ok"),
                                ("wvga", "error")):
            self.expect(X1, source, verdict, flags=("--mode", wanted))
        self.expect(X1, source, "error")
        self.expect(X1, source.replace("native-mode = <&xga>;", ""), "error",
                    flags=("--mode", "native"))
        self.assertIn("1 to 2", self.usage_error("check", X1, "-", "--mode", "3", stdin=source))

    def test_a_timing_with_no_porch_is_not_called_absent(self):
        for owner in ("&lcdif", "panel"):
            for inside in ('compatible = "zephyr,panel-timing";', "hsync-len = <72>;",
                           "clock-frequency = <99600000>; hfrnot-porch = <20>;"):
                with self.subTest(owner=owner, inside=inside):
                    self.unreadable(f"/dts-v1/; {owner} {{ display-timings {{ {inside} }}; }};",
                                    "display-timings lacks", "hfront-porch")
        self.unreadable("/dts-v1/; / { display-timings { }; };", "no timing in a")

    def test_a_stray_value_beside_whole_timings_is_no_mode(self):
        source = "/ { display-timings { clock-frequency = <1>; xga {" + timing() + "}; }; };"
        self.assertEqual([mode["name"] for mode in self.modes(source)], ["xga"])

    def test_zephyr_may_leave_the_clock_out(self):
        source = ("&lcdif { width = <1024>; height = <768>; display-timings {"
                  + timing(clock_frequency=None, hactive=None, vactive=None) + "}; };")
        self.assertIn("--clock", self.usage_error("check", XCE, "-", stdin=source))
        self.assertEqual(self.modes(source, "--clock", "65MHz")[0]["hactive"], 1024)
        for clock in ("DT_FREQ_M(65)", "DT_FREQ_K (60000 + 5000)"):
            given = source.replace("hsync-len", f"clock-frequency = <{clock}>; hsync-len")
            self.assertEqual(self.modes(given)[0]["clock_hz"], 65000000)
