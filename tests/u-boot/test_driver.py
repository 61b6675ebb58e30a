# SPDX-License-Identifier: MIT
"""The U-Boot driver in U-Boot's sandbox, held against the datasheets."""
import errno
import unittest

from datasheets import OWN, PANELS, SN03, XCE, XVN, breaches
from sandbox import PINS, Recording

BACKLIGHT = {"supply", "enable", "pwm"}
PERIOD_NS = 5_000_000
HSYNC_LOW, VSYNC_LOW, VSYNC_HIGH, SYNCS, DE_HIGH, DRIVE_RISING = 1, 4, 8, 15, 32, 64
EXAMPLE_BOARD = "u-boot-example-board"


def all_lines(panel):
    return {"vcc", "signal"} | BACKLIGHT | ({"reset", "standby", "bias"} if panel is OWN else set())


def span_ms(step):
    return (step.edges[-1][0] - step.edges[0][0]) / 1000


def strict(label, pin, more=""):
    return f'&{label} {{ compatible = "test,strict-regulator"; pin = <{pin}>; {more} }};'


def timing_node(more="", wrap="panel-timing { %s };"):
    figures = """clock-frequency = <23000000 26000000 27000000>;
        hactive = <800>; hfront-porch = <10>; hsync-len = <20>; hback-porch = <30>;
        vactive = <480>; vfront-porch = <4>; vsync-len = <5>; vback-porch = <6>;"""
    return f"&panel {{ {wrap % figures} }}; &panel {{ {wrap % more} }};"


class Case(unittest.TestCase):
    def legal(self, panel, steps, tree="", **options):
        """Runs steps that must all succeed and break no interval."""
        run = Recording(panel, steps, tree, **options)
        self.assertEqual({step.result for step in run.steps}, {0}, run.text)
        self.assertEqual(breaches(panel, run.edges()), set(), run.text)
        return run

    def refused(self, panel, tree, cause):
        run = Recording(panel, "cold boot", tree)
        self.assertLess(run.steps[1].result, 0, run.text)
        self.assertIn(cause, run.text)
        self.assertEqual(run.edges(), [])


def for_every_panel(test):
    def each(self):
        for panel in PANELS:
            with self.subTest(panel.compatible):
                test(self, panel)
    return each


class EveryPanel(Case):
    @for_every_panel
    def test_cold_start_is_as_early_as_is_legal_and_stays_lit_for_the_os(self, panel):
        _, boot, handed_over = self.legal(panel, "cold boot os-alone").steps
        self.assertAlmostEqual(span_ms(boot), panel.lit_ms, delta=0.5)
        self.assertEqual(handed_over.on, all_lines(panel))

    @for_every_panel
    def test_warm_reset_takes_a_lit_panel_down_first(self, panel):
        for lost in set(), {"signal"}:
            found_on = all_lines(panel) - lost
            setup = [f"high={PINS.index(line)}" for line in found_on - {"pwm"}] + ["pwm-running"]
            run = Recording(panel, " ".join(setup + ["unstoppable"] * len(lost) + ["boot"]))
            boot = run.steps[-1]
            self.assertEqual(breaches(panel, boot.edges, found_on), set(), run.text)
            self.assertEqual({line for _, line, state in boot.edges if state == "off"}, found_on)
            self.assertEqual((boot.result, boot.on), (0, all_lines(panel)))

    @for_every_panel
    def test_unknown_start_waits_the_off_time_with_regulators_that_are_off(self, panel):
        run = self.legal(panel, "high=7 boot", strict("panel_vcc", 0) + strict("backlight_12v", 1))
        (start_us, _, _), (vcc_us, line, _) = run.edges()[:2]
        off_time = panel.intervals[-1]
        self.assertEqual(line, "vcc")
        self.assertGreaterEqual((vcc_us - start_us) / 1000, off_time.least + off_time.ramp[1])
        self.assertEqual(run.steps[-1].on, all_lines(panel) | {"panel_enable"})

    @for_every_panel
    def test_blank_and_relight_touch_only_the_backlight(self, panel):
        steps = self.legal(panel, "cold boot level=-1 level=-2 level=0 level=0 level=50").steps
        for step, lit in zip(steps[2:], (False, True, False, False, True)):
            self.assertLessEqual(step.lines, BACKLIGHT)
            self.assertEqual(step.on, all_lines(panel) - (set() if lit else BACKLIGHT))
        self.assertEqual(steps[3].pwm, steps[1].pwm)

    @for_every_panel
    def test_dimming_spans_the_legal_duties(self, panel):
        levels = " ".join(f"level={percent}" for percent in range(1, 101))
        run = self.legal(panel, f"cold boot {levels}")
        duties = [step.pwm[0] for step in run.steps[2:]]
        self.assertEqual((duties[0], duties[-1]), (PERIOD_NS * panel.least_duty // 100, PERIOD_NS))
        self.assertEqual(duties, sorted(set(duties)))
        self.assertEqual({step.pwm[1:] for step in run.steps[1:]}, {(PERIOD_NS, 0)})
        self.assertEqual(run.steps[1].pwm[0], duties[80 - 1])
        self.assertEqual(run.edges(2), [])

    @for_every_panel
    def test_removal_and_a_second_probe(self, panel):
        steps = self.legal(panel, "cold boot remove warm remove-controller boot").steps
        self.assertEqual(steps[2].on, set())
        self.assertEqual(steps[-1].on, all_lines(panel))

    @for_every_panel
    def test_typical_timing(self, panel):
        clock_hz, *figures, _ = self.legal(panel, "cold boot timing").timing
        self.assertEqual((clock_hz, (figures[0], figures[4]), (sum(figures[:4]), sum(figures[4:]))),
                         (panel.clock_hz, panel.size, panel.total))


class Controllers(Case):
    def test_a_signal_first_controller_breaks_the_datasheet_without_board_code(self):
        self.assertEqual(breaches(XCE, Recording(XCE, "cold boot", order="spb").edges()), {"T2"})

    @for_every_panel
    def test_board_code_mends_the_order_and_goes_down_before_the_os(self, panel):
        for order in ".spb", "ps.", ".s":  # ipuv3 and exynos; sunxi; mxsfb and atmel
            boot, handed_over = self.legal(panel, "boot os", order=order,
                                           program=EXAMPLE_BOARD).steps
            self.assertEqual((boot.on, handed_over.on), (all_lines(panel), set()))

    def test_a_slow_controller_is_not_cut_off_after_a_legal_signal(self):
        self.legal(XCE, "cold boot", order="p.s........b")

    def test_a_signal_that_cannot_be_stopped_keeps_vcc(self):
        run = Recording(XCE, "cold boot unstoppable remove")
        self.assertEqual((run.steps[-1].result, run.steps[-1].on),
                         (-errno.ENOSYS, {"vcc", "signal"}))

    def test_a_panel_that_could_not_be_removed_lights_again(self):
        run = Recording(XCE, "cold boot unstoppable remove level=50")
        self.assertEqual((run.steps[-1].result, run.steps[-1].on), (0, all_lines(XCE)))
        self.assertEqual(breaches(XCE, run.edges()), set())

    def test_a_level_set_before_the_signal_lights_nothing(self):
        steps = self.legal(XCE, "cold probe level=0 level=1 boot").steps
        self.assertEqual((steps[3].on, steps[4].pwm[0]), ({"vcc"}, PERIOD_NS * 5 // 100))


class Wiring(Case):
    def test_a_regulator_that_waits_out_its_own_ramp(self):
        tree = "&panel_vcc { startup-delay-us = <15000>; off-on-delay-us = <1010000>; };"
        boot = self.legal(XVN, "cold boot remove", tree).steps[1]
        self.assertAlmostEqual(span_ms(boot), XVN.lit_ms, delta=0.5)

    def test_u_boots_own_name_for_the_wait_after_a_regulator(self):
        self.legal(XVN, "cold boot remove", "&panel_vcc { u-boot,off-on-delay-us = <60000>; };")

    def test_blanking_spares_a_supply_that_the_backlight_shares_with_vcc(self):
        run = Recording(XCE, "cold boot level=0 remove",
                        "&backlight { power-supply = <&panel_vcc>; };")
        self.assertEqual([(step.result, step.on) for step in run.steps[2:]],
                         [(0, {"vcc", "signal"}), (0, set())])

    def test_a_fixed_regulator_with_no_pin_is_named(self):
        run = Recording(XCE, "cold boot", "&panel_vcc { /delete-property/ gpio; };")
        self.assertEqual(run.steps[1].result, 0)
        self.assertIn("nothing in the device tree switches vcc", run.text)

    def test_a_failed_untimed_line_lights_no_other(self):
        run = Recording(OWN, "cold boot remove", strict("backlight_12v", 1, "stuck;"))
        self.assertEqual((run.steps[1].result, "pwm" in run.steps[1].on), (-errno.EIO, False))
        self.assertEqual((run.steps[2].result, run.steps[2].on), (0, set()))

    def test_a_backlight_supply_that_is_always_on(self):
        run = Recording(XCE, "cold boot remove", "&backlight_12v { regulator-always-on; };")
        times = {line: at_us for at_us, line, _ in run.steps[1].edges}
        self.assertAlmostEqual((times["enable"] - times["vcc"]) / 1000, 470, delta=0.5)
        self.assertEqual((run.steps[2].result, run.steps[2].on), (0, {"supply"}))

    def test_an_enable_pin_goes_with_vcc(self):
        run = self.legal(XCE, "cold boot remove", "&panel { enable-gpios = <&gpio 7 0>; };")
        self.assertEqual((run.steps[1].on, run.steps[2].on),
                         (all_lines(XCE) | {"panel_enable"}, set()))

    def test_a_failed_backlight_leaves_vcc_under_the_signal(self):
        run = Recording(XCE, "cold boot remove", strict("backlight_12v", 1, "stuck;"))
        self.assertEqual((run.steps[2].result, run.steps[2].on), (0, set()))
        self.assertEqual((run.steps[1].result, run.steps[1].on), (-errno.EIO, {"vcc", "signal"}))
        self.assertIn("panel: backlight_supply:", run.text)

    def test_an_inverted_pwm_at_10_khz(self):
        run = self.legal(XCE, "cold boot level=1", "&backlight { pwms = <&pwm 0 100000 1>; };")
        self.assertEqual(run.steps[-1].pwm, (20000, 100000, 1))

    def test_a_gpio_backlight(self):
        tree = '&backlight { compatible = "gpio-backlight"; gpios = <&gpio 2 0>; };'
        steps = Recording(XCE, "cold boot level=0", tree).steps
        self.assertAlmostEqual(span_ms(steps[1]), 470, delta=0.5)
        self.assertEqual((steps[1].on, steps[2].lines), ({"vcc", "signal", "enable"}, {"enable"}))

    def test_a_level_out_of_range_changes_nothing(self):
        steps = Recording(XCE, "cold boot level=101 level=-3").steps
        self.assertEqual({(step.result, step.pwm) for step in steps[2:]},
                         {(-errno.EINVAL, steps[1].pwm)})

    def test_a_further_line_that_is_not_wired_is_named(self):
        run = Recording(OWN, "cold boot", "&panel { /delete-property/ reset-gpios; };")
        self.assertIn("nothing in the device tree switches reset", run.text)

    def test_bad_trees_are_refused_before_any_power(self):
        self.refused(XCE, "&backlight { pwms = <&pwm 0 10000 0>; };", "PWM period of 10000 ns")
        self.refused(XCE, "&backlight { pwms = <&pwm 0 0 0>; };", "cannot use pwms")
        self.refused(XCE, '&panel_vcc { status = "disabled"; };', "cannot use power-supply")
        self.refused(XCE, "&panel { enable-gpios = <&gpio 2 0>; };", "cannot use enable-gpios")
        self.refused(XCE, '&backlight { compatible = "acme,i2c"; };', "a backlight of this kind")
        self.refused(SN03._replace(tree=""), "", "panelspec,allow-assumed")


class Timing(Case):
    WANTED = HSYNC_LOW | VSYNC_HIGH | DE_HIGH | DRIVE_RISING

    def test_the_typical_mode_has_the_polarities(self):
        self.assertEqual(self.legal(OWN, "cold boot timing").timing[-1], self.WANTED)

    def test_a_legal_node_is_given_with_the_polarities_that_it_leaves_open(self):
        for wrap in "panel-timing { %s };", "display-timings { first { %s }; };":
            run = self.legal(OWN, "cold boot timing", timing_node("pixelclk-active = <1>;", wrap))
            self.assertEqual(run.timing, [26_000_000, 800, 10, 20, 30, 480, 4, 5, 6, self.WANTED])

    def test_an_illegal_node_is_refused_before_any_power(self):
        for fault in ("clock-frequency = <27000001>;", "hback-porch = <67>;", "interlaced;",
                      "hsync-active = <1>;", "vsync-active = <0>;", "de-active = <0>;",
                      "pixelclk-active = <0>;"):
            with self.subTest(fault):
                self.refused(OWN, timing_node(fault), "panel-timing breaks the datasheet's limits")
        self.refused(OWN, timing_node("/delete-property/ hactive;"), "cannot use hactive")

    def test_hv_mode_has_its_own_polarities(self):
        for tree, flags in ("", 0), ("&panel { panelspec,hv-mode; };", HSYNC_LOW | VSYNC_LOW):
            timing = self.legal(SN03, "cold boot timing", tree).timing
            self.assertEqual(timing[-1] & SYNCS, flags)
