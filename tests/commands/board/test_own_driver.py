# SPDX-License-Identifier: MIT
"""panelspec check on device trees for panelspec's own U-Boot and Linux drivers."""
import re

from board_files import LVDS, BoardTest, breaches, without
from mode_files import SN03, X1, XCE, timing
from support import FIXTURES, MADE_UP, PANELS, ROOT, SPECS

DELAYS = (without("backlight", "post-pwm-on-delay-ms", "pwm-off-delay-ms") +
          without("reg_panel", "startup-delay-us", "off-on-delay-us"))
OWN = LVDS + DELAYS + """&panel { compatible = "innolux,g104xce-lm1"; };
    &backlight { compatible = "panelspec,backlight"; };"""
BARE = OWN + "/delete-node/ &{/panel/panel-timing};" + without("panel", "data-mapping")
MENTION = "panelspec's own driver"


class OwnDriver(BoardTest):
    def with_table(self, panel, source=OWN, damage=b""):
        table = self.panelspec("export", panel, "--format", "table").raw
        table = table[:len(table) - len(damage)] + damage
        return source + f"""&panel {{ compatible = "panelspec,panel";
            panelspec,table = [{table.hex()}]; }};"""

    def test_the_u_boot_example_gets_no_advice_for_stock_drivers(self):
        out = self.panelspec("check", XCE, ROOT / "examples/u-boot/panel.dtsi", "--strict",
                             "--verbose").out
        self.assertNotRegex(out, "-delay-|pwm-backlight|panel-simple|" + MENTION)

    def test_delays_and_levels_are_left_to_the_driver(self):
        self.expect(XCE, LVDS + DELAYS, "error")
        for source in (OWN, self.with_table(XCE)):
            self.table(XCE, source, ("", "ok", "runs it from the spec"),
                       ("&backlight { brightness-levels = <0 1 255>; };", "ok"),
                       (without("backlight", "brightness-levels"), "ok"),
                       (without("backlight", "default-brightness-level", "enable-gpios"), "ok"))
        self.expect(XCE, BARE, "ok", "uses the typical mode")

    def test_what_the_driver_cannot_fix_still_fails(self):
        self.table(XCE, OWN, ("&reg_panel { startup-delay-us = <100000>; };", "error", "T2"),
                   ("&reg_panel { regulator-min-microvolt = <5000000>; "
                    "regulator-max-microvolt = <5000000>; };", "error", "5 V"),
                   ("&backlight { pwms = <&pwm1 0 1000 0>; };", "error", "period"),
                   ('&panel { data-mapping = "jeida-24"; };', "error", "vesa-24"),
                   ("&{/panel/panel-timing} { clock-frequency = <90000000>; };", "error", "90 MHz"),
                   ("&panel { panelspec,hv-mode; };", "error", "no HV mode"))

    def test_the_table(self):
        self.expect(XCE, self.with_table(XCE, damage=b"\xaa\x55"), "error", "damaged")
        self.expect(XCE, OWN + '&panel { compatible = "panelspec,panel"; };', "error", "missing")
        self.expect(XCE, self.with_table(X1), "warning", "the limits of G104X1-L03")
        self.expect(X1, OWN, "warning", "the limits of G104XCE-LM1")
        self.expect(XCE, self.with_table(SN03, BARE), "error", "the limits of G104SN03 V0")

    def test_limits_are_compared_and_not_names(self):
        text = (SPECS / "innolux-g104xce-lm1.yaml").read_text()
        changed = self.write("changed.yaml", text.replace("450 ms", "460 ms"))
        self.assertNotEqual(changed.read_text(), text)
        self.expect(changed, self.with_table(changed), "ok")
        self.expect(changed, self.with_table(XCE), "warning", "differ from this spec's")
        self.expect(changed, OWN, "warning", "the compatible of /panel gives")

    def test_the_first_compatible_that_the_driver_knows_decides(self):
        named = '&panel {{ compatible = "{}"; }};'.format
        self.table(XCE, self.with_table(X1),
                   (named("innolux,g104xce-lm1"), "ok", "panelspec,table of /panel"),
                   (named('innolux,g104xce-lm1", "panelspec,panel'), "ok"),
                   (named('acme,lcd", "panelspec,panel'), "warning", "G104X1-L03"),
                   (named("chimei,G104XCE_LM1"), "warning", "nor a built-in panel's"))

    def test_what_the_driver_refuses_at_probe(self):
        self.table(XCE, BARE, ("&panel { panelspec,hv-mode; };", "error", "no HV mode"),
                   ('&panel { data-mapping = "VESA-24"; };', "error", '"vesa-24"'),
                   ('&panel { data-mapping = "jeida-24"; bus-format = <0x1011>; };', "error"),
                   ('&panel { data-mapping = "jeida-24"; }; &lvds_ch { '
                    'fsl,data-mapping = "spwg"; fsl,data-width = <24>; };', "error"),
                   ("&panel { rotation = <45>; };", "error", "rotation"),
                   ("&panel { rotation = <270>; };", "ok"),
                   ("&backlight { brightness-levels = <0 0>; };", "error", "no level"),
                   ('&backlight { compatible = "led-backlight"; };' +
                    "&panel { panelspec,allow-assumed; };", "warning", "under U-Boot"))
        untimed = self.write("untimed.yaml", MADE_UP + """power:
  intervals: [{name: T1, from: signal on, to: backlight_enable on, min: 1 ms}]""")
        source = self.with_table(untimed, BARE)
        self.expect(untimed, source, "error", "when to switch VCC")
        self.expect(untimed, source + without("panel", "power-supply"), "warning")

    def test_boot_on_is_left_to_u_boot(self):
        self.expect(XCE, OWN + "&reg_panel { regulator-boot-on; };", "warning",
                    "remove it from /regulator-panel-vcc")

    def test_an_exported_overlay_passes_once_it_is_applied(self):
        board = LVDS + DELAYS + without("lvds_out", "remote-endpoint") + "/delete-node/ &panel;"
        self.tool("dtc", "-q", "-@", "-o", "board.dtb", stdin=board)
        own = SPECS / "innolux-g104xce-lm1.yaml"
        for panel in (*PANELS, own, f"{X1}+{XCE}"):
            with self.subTest(panel):
                overlay = self.panelspec(
                    "export", panel, "--format", "dts", "--driver", "panelspec", "--allow-assumed",
                    "--supply", "reg_panel", "--backlight", "backlight", "--encoder", "lvds_out")
                self.tool("dtc", "-q", "-@", "-o", "panel.dtbo", stdin=overlay.out)
                self.tool("fdtoverlay", "-i", "board.dtb", "-o", "whole.dtb", "panel.dtbo")
                for name in ("whole.dtb", "panel.dtbo"):
                    answer = self.json("check", panel, name, "--strict")
                    self.assertIn("that panelspec's driver runs this panel", answer["judged"])

    def test_a_stock_compatible_that_is_left_in(self):
        self.expect(XCE, LVDS + '&backlight { compatible = "panelspec,backlight"; };', "warning",
                    "panel-lvds can claim /panel")
        stock = self.with_table(XCE) + '&backlight { compatible = "pwm-backlight"; };'
        self.expect(XCE, stock, "warning", 'compatible = "panelspec,backlight"')

    def test_an_assumed_sequence_and_the_hv_mode(self):
        source = BARE + '&panel { compatible = "auo,g104sn03-v0"; };'
        self.expect(SN03, source, "warning", "add panelspec,allow-assumed")
        short = timing((40000000, 800, 7, 128, 121, 600, 1, 4, 23))
        source += "&panel { panelspec,allow-assumed; panel-timing {" + short + "}; };"
        self.expect(SN03, source, "ok")
        self.expect(SN03, source + "&panel { panelspec,hv-mode; };", "error", "front porch")

    def test_additional_lines(self):
        spec = FIXTURES / "additional-lines" / "more-lines.yaml"
        source = self.with_table(spec, BARE + without("panel", "backlight", "power-supply") +
                                 "/delete-node/ &backlight;")
        found = str(breaches(self.answer(spec, source)))
        names = re.findall(r"or ([a-z-]+-gpios)", found)
        self.assertEqual(names, ["reset-gpios", "disp-gpios", "avdd-gpios"])
        wired = "&panel {" + "".join(f"{name} = <&gpio1 1 0>;" for name in names) + "};"
        self.assertNotIn("-gpios of", str(self.expect(spec, source + wired, "ok")["unjudged"])
                         .replace("enable-gpios of", ""))

    def test_it_is_offered_once_where_no_property_helps(self):
        for flags in ((), ("--verbose",), ("--json",)):
            out = self.panelspec("check", XCE, "-", *flags, stdin=LVDS).out
            self.assertEqual(out.count(MENTION), 1)
        self.assertNotIn(MENTION, self.panelspec("check", XCE, "-", stdin=LVDS +
                                                 without("panel", "backlight")).out)
