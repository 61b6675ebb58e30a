# SPDX-License-Identifier: MIT
"""Applies each kind of advice that panelspec check gives for a device tree, and checks again."""
import re

from board_files import BOARDS, LVDS, REAL, VENDOR, BoardTest, breaches, without
from mode_files import X1, XCE, timing

# What each driver of Linux 6.12 accepts.
LDB = {'fsl,data-mapping = "spwg"; fsl,data-width = <18>',
       'fsl,data-mapping = "spwg"; fsl,data-width = <24>',
       'fsl,data-mapping = "jeida"; fsl,data-width = <24>'}
SETTING = re.compile(r'([a-z,-]+ = (?:<[^>]*>|"[^"]*"))(?: in (/[\w/@-]+))?')
NO_PANEL_NODE = (REAL / "01-backlight-advice.dts").read_text()


class Advice(BoardTest):
    def follow(self, panel, source, driver):
        """Applies each setting to the node that it names, or else to the first in its message."""
        messages = [finding["message"] for finding in breaches(self.answer(panel, source))]
        self.assertIn(f"for {driver}", "\n".join(messages))
        applied = []
        for message in messages:
            for setting, path in SETTING.findall(message):
                path = path or re.search(r"/[\w/@-]+", message)[0]
                source += f"&{{{path}}} {{ {setting}; }};"
                applied.append(setting)
        self.expect(panel, source, "ok")
        return applied

    def test_mappings(self):
        ldb = '&lvds_ch { fsl,data-mapping = "jeida"; fsl,data-width = <24>; };'
        self.assertIn("; ".join(self.follow(XCE, LVDS + ldb, "imx-ldb")), LDB)
        six = (REAL / "09-disabled-encoder.dts").read_text()
        self.assertIn("; ".join(self.follow(REAL / "six-bit.yaml", six, "imx-ldb")), LDB)
        self.follow(XCE, LVDS + '&panel { data-mapping = "jeida-24"; };', "the panel's driver")
        self.follow(X1, VENDOR + "&panel { bus-format = <0x1012>; };", "the vendors' simple-panel")
        self.follow(X1, (BOARDS / "1b-rockchip.dts").read_text(), "Rockchip's own kernels")

    def test_no_lvds_property_is_given_a_parallel_mapping(self):
        source = '/ { panel { compatible = "acme,parallel"; data-mapping = "vesa-24"; }; };'
        [finding] = breaches(self.answer(REAL / "parallel.yaml", source))
        self.assertNotRegex(finding["message"], SETTING)

    def test_each_delay_is_given_once(self):
        source = LVDS + without("backlight", "post-pwm-on-delay-ms")
        self.assertEqual(self.follow(XCE, source, "pwm-backlight"),
                         ["post-pwm-on-delay-ms = <400>"])
        self.follow(XCE, LVDS + without("reg_panel", "startup-delay-us"), "the regulator's driver")

    def test_a_new_table_is_not_interpolated_from_zero(self):
        self.follow(XCE, LVDS + without("backlight", "brightness-levels") +
                    "&backlight { num-interpolated-steps = <50>; };", "pwm-backlight")

    def test_a_link_where_the_driver_reads_it(self):
        self.assertEqual(self.follow(XCE, LVDS + without("panel", "backlight"), "panel-lvds"),
                         ["backlight = <&backlight>"])

    def test_a_panel_node_where_the_encoder_reads_no_link(self):
        [finding] = breaches(self.answer(XCE, NO_PANEL_NODE))
        self.assertIn("move the timing to a panel node", finding["message"])
        moved = NO_PANEL_NODE + """
            /delete-node/ &{/ldb/lvds-channel@0/display-timings};
            &{/ldb/lvds-channel@0} { port@4 { out: endpoint { }; }; };
            / { panel { compatible = "panel-lvds"; %s; panel-timing { %s };
                port { endpoint { remote-endpoint = <&out>; }; }; }; };
            """ % (SETTING.search(finding["message"])[1], timing())
        self.assertNotIn("backlight_", str(breaches(self.answer(XCE, moved))))

    def test_no_link_where_no_driver_could_read_one(self):
        light = NO_PANEL_NODE[NO_PANEL_NODE.index("backlight {"):NO_PANEL_NODE.index("ldb {")]
        frame_buffer = (REAL / "03-lcd-supply.dts").read_text()
        frame_buffer = frame_buffer.replace("<5000000>", "<3300000>")
        own_driver = (REAL / "20-panel-not-found.dts").read_text() + "/ { pwm: pwm { }; };"
        for source, verdict, part in (
                (frame_buffer, "ok", "do not add one"),
                (own_driver.replace("acme,spi-rgb-glass", "lg,lg4573"), "ok", "do not add one"),
                (own_driver.replace("st,stm32-ltdc", "marvell,pxa270-lcdc"), "ok", "do not add"),
                (own_driver, "warning", "find out whether")):
            answer = self.expect(XCE, source + "/ {" + light + "};", verdict, part)
            self.assertNotIn("backlight = <", str(answer))

    def test_always_on_is_removed_only_from_the_panels_own_regulator(self):
        always = LVDS + "&reg_panel { regulator-always-on; };"
        self.expect(XCE, always, "warning", "remove regulator-always-on")
        self.expect(XCE, always + without("reg_panel", "regulator-always-on"), "ok")
        self.expect(XCE, always + "/ { codec { vdd-supply = <&reg_panel>; }; };", "ok", "stays on")

    def test_a_shared_rail_is_never_raised(self):
        shared = LVDS + "&backlight { power-supply = <&reg_panel>; };"
        self.expect(XCE, shared, "error", "a separate supply of 12 V, because /panel shares")
