# SPDX-License-Identifier: MIT
"""The U-Boot driver's Kconfig options, checked against the datasheets in the sandbox."""
import errno
from pathlib import Path

from datasheets import AGE, X1, XCE, XVN, breaches
from sandbox import (BACKLIGHT, PERIOD_NS, Case, all_lines, compile_tree, for_every_panel, strict)

# The order of each of U-Boot's controllers, as sandbox.board_tree() spells it.
ORDERS = {
    "stm32_ltdc, tegra, tilcdc": "psb",
    "ipuv3, exynos_fb": ".spb",
    "lcdif with ldb, stm32_ltdc with lvds-codec": "pbl.s",
    "rk_lvds": "pb.s",
    "tidss, sunxi_lcd": "ps.",
    "mxsfb, atmel, zynqmp": ".s",
}
STOPS_FOR_THE_OS = '&controller { compatible = "test,stopping_controller"; };'
LATE = "T2 may have been longer than the datasheet's maximum"


def second_controller(order):
    return f'/ {{ other {{ compatible = "test,controller"; order = "{order}"; }}; }};'


class ExampleBoard(Case):
    @for_every_panel
    def test_board_code_fixes_the_order_and_powers_down_before_the_os(self, panel):
        for order in ".spb", "ps.", ".s":
            boot, handed_over = self.legal(panel, "boot os", STOPS_FOR_THE_OS, order=order,
                                           example_board=True).steps
            self.assertEqual((boot.on, handed_over.on), (all_lines(panel), set()))


class FollowController(Case):
    options = "FOLLOW_CONTROLLER", "HANDOVER"

    @for_every_panel
    def test_every_order_is_legal_with_no_board_code(self, panel):
        for order in ORDERS.values():
            run = self.legal(panel, "unstoppable boot work=600 os", order=order)
            self.assertEqual(run.steps[-1].on, all_lines(panel), order)
            self.assertNotIn("panel:", run.text.replace("panel: call panelspec_fdt_fixup", ""))

    @for_every_panel
    def test_a_controller_that_stops_for_the_os_has_its_panel_powered_down(self, panel):
        run = self.legal(panel, "unstoppable cold boot fixup os", STOPS_FOR_THE_OS, order=".s")
        self.assertEqual((run.steps[-1].on, run.boot_on), (set(), set()))

    def test_either_can_be_removed_and_probed_again(self):
        for removal in "remove", "remove-controller":
            run = self.legal(XVN, f"unstoppable boot work=300 {removal} boot work=300", order=".s")
            self.assertEqual([step.on for step in run.steps[2:4] + run.steps[5:]],
                             [all_lines(XVN), set(), all_lines(XVN)])

    def test_a_signal_that_may_be_late_is_logged_and_the_panel_lights(self):
        # G104XCE-LM1's signal may start 10 ms after VCC, and must by 50.5 ms.
        self.assertNotIn(LATE, self.legal(XCE, "cold boot work=600", order="........s").text)
        run = self.record(XCE, "cold boot work=600", order=".........s")
        self.assertEqual(breaches(XCE, run.edges()), {"T2"})
        self.assertEqual((run.steps[1].result, run.steps[2].on), (0, all_lines(XCE)))
        self.assertIn(LATE, run.text)

    def test_a_refused_panel_gets_no_signal(self):
        self.refused(XCE, '&panel { data-mapping = "x"; };', "data-mapping", order="s")

    def test_a_controller_that_fails_leaves_no_power_on_for_the_os(self):
        run = self.record(XCE, "cold boot fixup os", order="pbf")
        self.assertEqual((run.steps[1].result, run.steps[1].on), (-errno.ENODEV, {"vcc"}))
        self.assertEqual((run.steps[-1].on, run.boot_on), (set(), set()))

    def test_of_two_controllers_the_one_that_uses_the_panel_is_followed(self):
        run = self.legal(XCE, "cold boot=other boot work=600", second_controller("."), order="pb.s")
        self.assertEqual((run.steps[1].edges, run.steps[-1].on), ([], all_lines(XCE)))

    def test_a_second_controller_takes_over_from_one_that_failed(self):
        run = self.record(XCE, "cold boot=other work=100 boot work=600", second_controller("pbf"),
                          order="pb.s")
        # T3 is measured from a signal that never came.
        self.assertEqual(breaches(XCE, run.edges()) - {"T3"}, set(), run.text)
        self.assertEqual(run.steps[-1].on, all_lines(XCE))

    def test_board_code_from_before_the_option_does_no_harm(self):
        run = self.legal(XCE, "boot work=600 os", STOPS_FOR_THE_OS, order=".s", example_board=True)
        self.assertEqual((run.steps[1].on, run.steps[2].on), (all_lines(XCE), set()))


class FollowControllerInTheBackground(FollowController):
    options = *FollowController.options, "BACKGROUND"


class Background(Case):
    options = FollowControllerInTheBackground.options

    def test_a_cold_boot_blocks_for_at_most_60_ms(self):
        for panel in AGE, X1, XCE, XVN:
            _, boot, work, to_os = self.legal(panel, "cold boot work=1200 os").steps
            self.assertLessEqual(boot.took_ms + work.took_ms - 1200 + to_os.took_ms, 60)
            self.assertEqual((boot.on, work.on), ({"vcc", "signal"}, all_lines(panel)))

    @for_every_panel
    def test_the_steps_are_finished_before_the_os_starts(self, panel):
        self.assertEqual(self.legal(panel, "cold boot os").steps[-1].on, all_lines(panel))

    @for_every_panel
    def test_late_calls_break_nothing(self, panel):
        run = self.legal(panel, "cold boot" + " busy=100 work=1" * 10)
        self.assertEqual(run.steps[-1].on, all_lines(panel))

    def test_anything_may_be_asked_at_any_step(self):
        # G104XVN01.0's supply, PWM and enable come 200, 220 and 230 ms after its signal.
        for ms in 100, 210, 225:
            start = f"cold boot work={ms}"
            last = self.legal(XVN, f"{start} level=1 work=300").steps[-1]
            self.assertEqual((last.on, last.pwm[0]), (all_lines(XVN), PERIOD_NS * 5 // 100))
            for step, left_on in ("level=0", {"vcc", "signal"}), ("remove", set()):
                run = self.record(XVN, f"{start} {step} work=300")
                self.assertEqual((run.steps[3].result, run.steps[-1].on), (0, left_on))
                self.assertEqual(breaches(XVN, run.edges()), set(), run.text)

    def test_a_regulator_that_waits_is_not_stepped_past(self):
        tree = "&backlight_12v { startup-delay-us = <40000>; };"
        run = self.legal(XVN, "cold boot work=600", tree)
        self.assertGreaterEqual(run.steps[2].time_ms("pwm") - run.steps[2].time_ms("supply"), 40)

    def test_a_backlight_on_a_bus_is_lit_in_the_foreground(self):
        run = self.legal(XCE, "cold boot", """/ { i2c { compatible = "test,i2c";
            #address-cells = <1>; #size-cells = <0>;
            expander: pwm@10 { compatible = "test,pwm"; reg = <0x10>; #pwm-cells = <3>; }; }; };
            &backlight { pwms = <&expander 0 5000000 0>; };""")
        self.assertEqual(run.steps[1].on, all_lines(XCE))
        self.assertIn("I2C or SPI", run.text)


class OffAtReset(Case):
    options = "OFF_AT_RESET",

    @for_every_panel
    def test_the_time_since_the_reset_counts_toward_the_off_time(self, panel):
        off_time = panel.intervals[-1]
        off_ms = off_time.least + off_time.ramp[1]
        for before_ms in 150, 2000:
            boot = self.legal(panel, f"busy={before_ms} boot").steps[1]
            self.assertGreaterEqual(boot.time_ms("vcc"), off_ms)
            self.assertAlmostEqual(boot.time_ms("vcc"), max(off_ms, boot.start_us / 1000), delta=1)
            self.assertEqual(boot.on, all_lines(panel))

    def test_it_counts_toward_a_regulators_own_delay(self):
        run = self.legal(XCE, "busy=150 boot", "&panel_vcc { off-on-delay-us = <900000>; };")
        self.assertAlmostEqual(run.steps[1].time_ms("vcc"), 900, delta=1)

    def test_it_does_not_count_for_a_second_probe(self):
        self.legal(XCE, "busy=2000 boot remove remove-controller boot")

    def test_it_does_not_count_if_a_supply_is_found_on(self):
        boot = self.record(XCE, "high=0 busy=2000 boot", strict("panel_vcc", 0)).steps[2]
        self.assertGreaterEqual(boot.time_ms("vcc") - boot.time_ms("vcc", "off"), 600)


class Handover(Case):
    options = FollowControllerInTheBackground.options
    SUPPLIES = {"regulator-panel", "regulator-backlight"}

    @staticmethod
    def os_tree(nodes):
        blob = Path(compile_tree(f"/dts-v1/; / {{ {nodes} }};"))
        return f'/ {{ os-tree = /incbin/("{blob}"); }};'

    def test_u_boots_own_tree_names_exactly_the_supplies_that_are_on(self):
        for steps, on in [("boot", self.SUPPLIES), ("boot level=0", {"regulator-panel"}),
                          ("boot remove", set()), ("", set())]:
            run = self.legal(XCE, f"cold {steps} fixup os")
            self.assertEqual(run.boot_on, on, steps)
            self.assertEqual(len(run.steps[-1].on & {"vcc", "supply"}), len(on))
            self.assertNotIn("panel:", run.text)

    def test_another_tree_with_other_node_names(self):
        tree = self.os_tree("""regulators { vcc { regulator-name = "panel-vcc"; };
            led { regulator-name = "backlight-12v"; regulator-boot-on; }; };""")
        self.assertEqual(self.legal(XCE, "cold boot fixup", tree).boot_on, {"vcc", "led"})
        self.assertEqual(self.legal(XCE, "cold boot level=0 fixup", tree).boot_on, {"vcc"})

    def test_a_supply_that_the_os_does_not_know_is_named(self):
        run = self.legal(XCE, "cold boot fixup", self.os_tree("regulator-panel { };"))
        self.assertIn("regulator-backlight: cannot set regulator-boot-on", run.text)
        self.assertEqual(run.boot_on, {"regulator-panel"})

    def test_a_missing_call_is_named(self):
        self.assertIn("call panelspec_fdt_fixup()", self.legal(XCE, "cold boot os").text)


class NoMessagesAndNoTables(Case):
    options = "MESSAGES", "TABLE"

    def test_the_checks_and_the_sequence_stay(self):
        run = self.legal(XCE, "boot level=0 remove")
        self.assertEqual((run.steps[0].on, run.steps[1].lines), (all_lines(XCE), BACKLIGHT))
        run = self.record(XCE, "cold boot", '&panel { data-mapping = "jeida-24"; };')
        self.assertEqual((run.steps[1].result, run.edges()), (-errno.EINVAL, []))
        self.assertNotIn("panel:", run.text)


class ModelLeftOut(Case):
    options = "TABLE",

    def test_it_is_named_before_another_driver_takes_it(self):
        tree = '&panel { compatible = "panelspec,panel", "simple-panel"; };'
        run = self.record(XCE, "cold", tree)
        self.assertIn("panel: its model is not enabled under CONFIG_PANELSPEC", run.text)
