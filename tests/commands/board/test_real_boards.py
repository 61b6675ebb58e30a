# SPDX-License-Identifier: MIT
"""panelspec check on the forms that Linux 6.12's own device trees have. Each file is made up."""
import csv
import re
import shlex

from board_files import LVDS, REAL, VENDOR, BoardTest, breaches, without, worst
from mode_files import SVGA, X1, XCE, XGA, timing
from support import PANELSPEC, run

INCLUDE = '#include "soc.dtsi"\n'


def real(number):
    return next(REAL.glob(f"{number:02}-*.dts")).read_text()


class Cases(BoardTest):
    def test_each_case_as_source_and_as_a_blob(self):
        with open(REAL / "cases.tsv", encoding="utf-8") as table:
            cases = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
        self.assertEqual(len(cases), 27)
        for case in cases:
            words = shlex.split(case["words"])
            [name] = [word for word in words if word.endswith(".dts")]
            source = (REAL / name).read_text()
            forms = [source]
            if source.startswith("/dts-v1/") and "#include" not in source:
                forms.append(self.compile(source))
            for form in forms:
                with self.subTest(name, blob=form is not source):
                    result = run(PANELSPEC, *["-" if word == name else word for word in words],
                                 stdin=form, cwd=REAL)
                    self.assertEqual(str(result.code), case["exit"], result.out + result.err)
                    for says in case["says"].split(" ;; "):
                        check = self.assertRegex if says[0] == "+" else self.assertNotRegex
                        check(result.out + result.err, says[1:])


class Drivers(BoardTest):
    def test_every_spelling_of_two_links(self):
        self.table(XCE, LVDS, *((change, "error", name, "two links") for name, change in (
            ("fsl,dual-channel", "&{/ldb} { fsl,dual-channel; };"),
            ("split-mode", "&{/ldb} { split-mode; };"),
            ("dual-channel", "&lvds_ch { dual-channel; };"),
            ("rockchip,output", '&lvds_ch { rockchip,output = "duallvds"; };'),
            ("toshiba,dual-link", "&lvds_ch { toshiba,dual-link; };"),
            ("tc,dual-link", "&lvds_ch { tc,dual-link = <1>; };"),
            ("ti,lvds-channels", "&lvds_ch { ti,lvds-channels = <2>; };"),
            ("remote-endpoint", "&lvds_ch { port@5 { second: endpoint { }; }; };"
             "&panel { port@1 { endpoint { remote-endpoint = <&second>; }; }; };"),
            ("dual-lvds-odd-pixels", "&{/panel/port} { dual-lvds-odd-pixels; };"),
            ("dual-lvds-even-pixels", "&lvds_ch { port@4 { dual-lvds-even-pixels; }; };"))))
        unlinked = without("panel_in", "remote-endpoint") + without("lvds_out", "remote-endpoint")
        self.table(XCE, LVDS, ('&lvds_ch { rockchip,output = "lvds"; };', "ok"),
                   ('&lvds_ch { rockchip,output = "rgb"; };', "ok", "rockchip,output of"),
                   ("&lvds_ch { tc,dual-link = <0>; ti,lvds-channels = <1>; };", "ok"),
                   ("&{/ldb} { dual-mode; };", "ok", "dual-mode of /ldb"),
                   (unlinked + "&{/ldb} { split-mode; };", "warning", "if that is this panel's"))

    def test_two_links_in_the_parent_of_a_channel(self):
        self.expect(XCE, LVDS.replace("lvds-channel@0", "channel@0") +
                    "&{/ldb} { fsl,dual-channel; };", "error", "two links")

    def test_too_high_a_voltage_by_any_route(self):
        base = LVDS + """/ { high: high { compatible = "regulator-fixed";
            regulator-min-microvolt = <24000000>; regulator-max-microvolt = <24000000>; }; };"""
        no_vcc, no_link = without("panel", "power-supply"), without("panel", "backlight")
        upstream = """&lvds_ch { compatible = "fsl,imx6sx-ldb"; port@0 { in: endpoint { }; }; };
            / { lcdif { lcd-supply = <&high>; port { endpoint { remote-endpoint = <&in>; }; }; }; };
            """
        for change, verdict in (
                (no_vcc + "&panel { vcc-supply = <&high>; };", "error"),
                (no_vcc + "&panel { dvdd-supply = <&high>; };", "error"),
                ("&lvds_ch { lcd-supply = <&high>; };", "error"), (upstream, "error"),
                ("&panel { vdd-supply = <&high>; };", "warning"),
                (no_vcc + "/ { lcdif { lcd-supply = <&high>; }; };", "warning"),
                ("&panel { backlight-supply = <&high>; };", "warning"),
                (no_link + "&backlight { power-supply = <&high>; };", "warning"),
                ('&backlight { compatible = "gpio-backlight"; power-supply = <&high>; };',
                 "warning-or-error"),
                ('&reg_panel { compatible = "acme,ldo"; regulator-max-microvolt = <24000000>; };',
                 "warning"),
                ('&high { compatible = "acme,ldo"; /delete-property/ regulator-max-microvolt; };'
                 "&panel { power-supply = <&high>; };", "warning")):
            with self.subTest(change):
                self.expect(XCE, base + change, verdict, "24 V from", "can destroy the panel")
        self.table(XCE, base, ("&panel { avdd-supply = <&high>; };", "ok", "avdd-supply of"),
                   ("&panel { vdd-supply = <&reg_panel>; };", "ok", "vdd-supply of"),
                   ("/ { lcdif { lcd-supply = <&high>; }; };", "ok", "lcd-supply of /lcdif"))

    def test_only_a_mapping_that_is_read_overrides_the_panels(self):
        wrong = LVDS + '&panel { data-mapping = "jeida-24"; };'
        fsl = '&lvds_ch { fsl,data-mapping = "spwg"; fsl,data-width = <24>; };'
        self.table(XCE, wrong, (fsl, "warning"),
                   (fsl + '&lvds_ch { compatible = "fsl,imx8mp-ldb"; };', "error"),
                   (fsl.replace("fsl", "rockchip").replace("spwg", "vesa"), "error"),
                   ('&panel { compatible = "acme,lcd"; bus-format = <0x1011>; };', "error"))

    def test_import_names_another_link_and_takes_the_timing_in_use(self):
        dsi = LVDS.replace("lvds-channel@0", "dsi@0")
        self.assertIn("the panel is on DSI", self.panelspec("import", "-", stdin=dsi).err)
        spare = LVDS + "&panel { display-timings { old {" + timing(SVGA) + "}; }; };"
        self.assertIn("hactive: {value: 1024", self.panelspec("import", "-", stdin=spare).out)

    def test_lcd_supply_under_each_controller(self):
        for compatible in ("fsl,imx21-fb", "cirrus,ep7209-fb", "fsl,imx28-lcdif", "acme,lcdc"):
            source = real(3).replace("atmel,at91sam9g45-lcdc", compatible)
            self.expect(XCE, source, "error", "lcd-supply", "5 V")
            self.expect(XCE, source.replace("<5000000>", "<3300000>"), "ok")
        pxa = real(20).replace("st,stm32-ltdc\";", 'marvell,pxa300-lcdc"; lcd-supply = <&v>;')
        self.expect(XCE, pxa + '/ { v: v { compatible = "regulator-fixed"; '
                    "regulator-min-microvolt = <5000000>; }; };", "error", "5 V")

    def test_a_timing_is_unused_only_while_a_panel_replaces_it(self):
        [mode] = self.expect(X1, real(5), "warning", "does not use")["modes"]
        self.assertTrue(mode["unused"])
        self.assertEqual(mode["hactive"], 800)
        self.assertNotIn("the timing", self.expect(XCE, real(6), "ok")["judged"])
        parallel = real(5).replace("lvds-channel@0 {", 'disp { compatible = '
                                   '"fsl,imx-parallel-display";').replace("port@4", "port@1")
        self.expect(X1, parallel, "warning", "imx-parallel-display takes the mode from /panel")
        for used in (real(5) + '&{/panel} { status = "disabled"; };',
                     real(5).replace("port@4", "port@0"),
                     real(5).replace("port@4", "port@2").replace("panel {", "ipu@2800000 {")):
            self.assertFalse(self.expect(X1, used, "error")["modes"][0]["unused"])

    def test_panel_lvds_reads_only_panel_timing(self):
        source = LVDS + "&panel { display-timings { old {" + timing(SVGA) + "}; }; };"
        modes = self.expect(XCE, source, "warning", "from /panel/panel-timing")["modes"]
        self.assertEqual([mode["unused"] for mode in modes], [False, True])
        alone = source.replace("panel-lvds", "panel-dpi") + "/delete-node/ &{/panel/panel-timing};"
        self.assertIn("reads only panel-timing", str(self.answer(XCE, alone)["notes"]))

    def test_other_kinds_of_link(self):
        encoder = '&lvds_ch {{ compatible = "{}"; }};'.format
        base = LVDS.replace("lvds-channel@0", "encoder")
        self.table(XCE, base, (encoder("rockchip,rk3399-edp"), "error", "an eDP link"),
                   (encoder("ti,sn65dsi86"), "error", "an eDP link"),
                   (encoder("qcom,mdss-dsi-ctrl"), "error", "a DSI link"),
                   (encoder("ti,sn65dsi84"), "ok"), (encoder("acme,dsi-to-lvds"), "ok"))

    def test_a_six_bit_panel_takes_jeida_24(self):
        source = real(9).replace('"spwg"', '"jeida"')
        self.expect(REAL / "six-bit.yaml", source, "ok", "first 3 lanes")

    def test_the_controller_behind_a_bridge_is_listed(self):
        self.expect(XCE, LVDS.replace("lvds-channel@0", "encoder") + """
            &lvds_ch { compatible = "lvds-encoder"; port@0 { in: endpoint { }; }; };
            / { lcdc { port { endpoint { remote-endpoint = <&in>; bus-width = <18>; }; }; }; };
            """, "ok", "bus-width of /lcdc/port/endpoint")

    def test_no_signal_time_is_claimed_directly_on_mxsfb(self):
        source = LVDS.replace("lvds-channel@0", "lcdif")
        answer = self.expect(XCE, source + '&lvds_ch { compatible = "fsl,imx28-lcdif"; };', "ok",
                             "before VCC is on")
        self.assertNotIn("T2", str(answer["judged"]))

    def test_a_connector_or_a_camera_is_no_panel(self):
        for old, new in (("acme,spi-rgb-glass", "hdmi-connector"),
                         ("display-controller {", "csi {")):
            source = real(20).replace(old, new).replace("st,stm32-ltdc", "acme,port")
            self.assertIn("no panel", self.usage_error("check", XCE, "-", stdin=source))
        self.assertNotIn("includ", self.usage_error("check", XCE, "-", stdin=source))


class Includes(BoardTest):
    def test_every_outcome_says_to_check_the_blob(self):
        macro = LVDS.replace("<15000>", "<SOON>")
        for verb, source, code in ((("check", XCE), LVDS, 0), (("check", XCE), real(23), 1),
                                   (("check", XCE), macro, 2), (("import",), LVDS, 0),
                                   (("check", XCE, "--mode", "9"), LVDS, 2),
                                   (("import",), real(16), 2)):
            for include in (INCLUDE, '/include/ "soc.dtsi"\n', "#include <dt-bindings/a.h>\n", ""):
                with self.subTest(verb=verb, code=code, include=include):
                    text = source.replace("/dts-v1/;\n", "/dts-v1/;\n" + include)
                    result = self.panelspec(*verb, "-", stdin=text, code=code)
                    self.assertEqual("soc.dtsi" in include,
                                     "soc.dtsi was not read" in result.out + result.err)

    def test_what_is_absent_is_not_a_fact(self):
        for change, whole, partial in (
                (without("backlight", "post-pwm-on-delay-ms"), "error", "warning"),
                (without("reg_panel", "startup-delay-us"), "error", "warning"),
                (without("backlight", "brightness-levels"), "error", "warning"),
                (without("backlight", "default-brightness-level"), "warning", "warning"),
                (without("backlight", "enable-gpios"), "warning", "ok"),
                (without("panel", "backlight"), "warning", "ok")):
            with self.subTest(change):
                self.expect(XCE, LVDS + change, whole)
                answer = self.answer(XCE, INCLUDE + LVDS + change)
                self.assertTrue(answer["includes_skipped"])
                self.assertEqual(worst(answer), partial)
                for finding in breaches(answer):
                    if "cautious" not in finding["message"]:
                        self.assertIn("unless an included file", finding["message"])

    def test_an_overlay_does_not_show_all_of_a_node_that_it_amends(self):
        overlay = '/dts-v1/; /plugin/; &{/} { panel { %s panel-timing {' + timing() + "}; }; };"
        self.expect(XCE, overlay % 'compatible = "panel-lvds"; backlight = <&bl>;' +
                    '&bl { compatible = "pwm-backlight"; pwms = <&pwm 0 5000000>; };', "ok")
        answer = self.expect(XCE, overlay % "power-supply = <&lcd>;" +
                             '&lcd { compatible = "regulator-fixed"; };', "ok")
        self.assertNotIn("stays on", str(answer))
        self.table(XCE, overlay % "",
                   ("&backlight { pwms = <&pwm 0 1000>; };", "warning", "period of 1000 ns"),
                   ("&bridge { ti,lvds-channels = <2>; };", "warning", "two links"))

    def test_what_is_written_still_fails(self):
        early = VENDOR + "&panel { enable-delay-ms = <20>; };"
        self.assertEqual(worst(self.answer(X1, INCLUDE + early)), "error")


class Answer(BoardTest):
    def lines(self, source, *flags, code=0):
        return self.panelspec("check", XCE, "-", *flags, stdin=source, code=code).out.splitlines()

    def test_one_verdict_then_errors_then_warnings(self):
        source = real(7) + "&{/ldb} { fsl,dual-channel; }; / { pwm: pwm { }; light { " \
            'compatible = "pwm-backlight"; pwms = <&pwm 0 5000000>; }; };'
        verdict, *rest = self.lines(source, code=1)
        self.assertEqual(verdict, "standard input against G104XCE-LM1: FAILS")
        self.assertEqual([line.split(":")[0] for line in rest[:5]], ["error"] * 3 + ["warning"] * 2)
        self.assertNotRegex("\n".join(rest[5:]), "(?m)^(error|warning):")

    def test_a_wrong_resolution_is_one_error(self):
        source = "panel-timing {" + timing(SVGA) + "};"
        errors = [line for line in self.lines(source, code=1) if line.startswith("error")]
        self.assertEqual(len(errors), 1)
        self.assertIn("800x600 is not the panel's 1024x768", errors[0])
        self.assertIn("pixel clock 40 MHz is under", str(self.lines(source, "--verbose", code=1)))

    def test_routine_lines_are_in_verbose_and_in_the_json(self):
        self.assertLessEqual(len(self.lines(real(22))), 6)
        answer = self.answer(XCE, real(22))
        verbose = "\n".join(self.lines(real(22), "--verbose"))
        self.assertIn("no property can fix", verbose)
        for message in answer["notes"] + answer["unjudged"]:
            self.assertIn(message, verbose)

    def test_strict_fails_only_if_nothing_was_checked(self):
        self.lines(real(27))
        [finding] = self.json("check", XCE, "-", "--strict", stdin=real(27), code=1)["findings"]
        self.assertEqual(finding["rule"], "nothing_checked")
        self.lines(real(19), "--strict")

    def test_the_command_for_a_timing_in_the_driver_runs(self):
        entry = """static const struct drm_display_mode m = { .clock = 65000, .hdisplay = 1024,
            .hsync_start = 1048, .hsync_end = 1184, .htotal = 1344, .vdisplay = 768,
            .vsync_start = 771, .vsync_end = 777, .vtotal = 806 };
            static const struct panel_desc p = { .modes = &m, .num_modes = 1 };
            static const struct of_device_id ids[] = { { .compatible = "%s", .data = &p } };"""
        spec = self.write("it's mine.yaml", self.panelspec("export", XCE, "--format", "yaml").out)
        self.write("drivers/gpu/drm/panel/panel-simple.c", entry % "innolux,g104x1-l03")
        self.write("drivers/gpu/drm/panel/panel-acme.c", entry % "acme,spi-rgb-glass")
        for number in (16, 20):
            out = self.panelspec("check", spec, "-", stdin=real(number)).out
            command = re.search("panelspec (check .*)", out)[1]
            result = self.tool("sh", "-c", f"{shlex.quote(str(PANELSPEC))} {command}")
            self.assertIn(f"{XGA[1]}x{XGA[5]}", result.out)
