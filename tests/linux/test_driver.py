# SPDX-License-Identifier: MIT
"""The Linux driver, under a stock kernel, display controller and encoder. tests/checks/linux.sh
builds what this needs. The limits are the datasheets', as the U-Boot driver's tests have them."""
import json
import re
import subprocess
import sys
import unittest
from pathlib import Path

from guest import IS_6_1, KERN_WARNING, Boot, Recording
from trees import PANELSPEC, regulator

TESTS = Path(__file__).parent.parent
sys.path.append(str(TESTS / "u-boot"))
from datasheets import AGE, OWN, SN03, X1, XCE, XVN, Interval, Panel, breaches  # noqa: E402

PERIOD_NS = 5_000_000
CYCLE = "start; describe; blank; unblank; blank"
INNOLUX = ["vcc", "signal", "supply", "enable", "pwm"]
AUO = ["vcc", "signal", "supply", "pwm", "enable"]

# From the comment at the top of the spec. Three of its supplies have a ramp of 1 ms.
TWELVE_SPEC = TESTS / "fixtures/additional-lines/twelve-lines.yaml"
TWELVE_ORDER = "vcc vddio avdd vgl vgh vcom reset standby signal supply pwm enable".split()
TWELVE = Panel("", [
    *(Interval(f"{a} to {b}", f"{a} on", f"{b} on", 2, None, (0, a in ("vcc", "avdd", "vgh")))
      for a, b in zip(TWELVE_ORDER, TWELVE_ORDER[1:])),
    *(Interval(f"{b} to {a}", f"{b} off", f"{a} off", 1)
      for a, b in zip(TWELVE_ORDER, TWELVE_ORDER[1:])),
    Interval("off time", "vcc off", "vcc on", 100),
], 25, 0, 33_300_000, (800, 480), (1056, 525))
RAILS = ("avdd", "vcom", "vddio", "vgh", "vgl")
TWELVE_BOARD = {
    "lines": (*RAILS, "reset", "standby"),
    "tree": "&board { ngpios = <12>; };"
            + "".join(regulator(rail, pin) for pin, rail in enumerate(RAILS, 5)),
    "export": (TWELVE_SPEC, "--driver panelspec --wire reset=board#:10:1 "
               "--wire standby=board#:11:0" + "".join(f" --wire {x}={x}#" for x in RAILS)),
}

STANDBY_FIRST = TWELVE._replace(intervals=[
    Interval("T1", "vcc on", "standby on", 10),
    Interval("T2", "standby on", "signal on", 10),
    Interval("T3", "signal on", "enable on", 100),
    Interval("T4", "enable off", "standby off", 20),
    Interval("T5", "standby off", "signal off", 80),
    Interval("T6", "signal off", "vcc off", 5),
    Interval("T7", "vcc off", "vcc on", 200),
])

OWN_ORDER = ["vcc", "reset", "standby", "bias", "signal", "enable", "supply", "pwm"]
OWN_BOARD = {"lines": ("reset", "standby", "bias"), "tree": regulator("bias", 7)}
OWN_WIRING = """&panel {
    reset-gpios = <&board 5 1>; enable-gpios = <&board 6 0>; gate-bias-supply = <&bias>;
};"""

# What U-Boot leaves: every line on, 40% duty, and regulator-boot-on added to the two supplies.
LEFT_LIT = "&board { test,found-high = <0xf>; test,found-pwm = <2000000 5000000>; };"
LEFT_HALF_ON = "&board { test,found-high = <0xf>; };"
BOOT_ON = "&vcc { regulator-boot-on; }; &led { regulator-boot-on; };"
NO_CONTROLLER = '&controller { status = "disabled"; }; &encoder { status = "disabled"; };'
FALLIBLE = """
/delete-node/ &vcc; /delete-node/ &led;
&board { bad_vcc: vcc { test,line = <0>; }; bad_led: led { test,line = <2>; }; };
&panel { power-supply = <&bad_vcc>; }; &backlight { power-supply = <&bad_led>; };
"""
SKIPPING = "Skipping (disable|unprepare) of already"
STOCK_ORDER = AUO if IS_6_1 else ["vcc", "signal", "pwm", "supply", "enable"]
STOCK = '&backlight { compatible = "pwm-backlight"; };'

main, rebooting = Boot("main"), Boot("rebooting", "with-own-specs.ko")
hasty = Boot("hasty", "skips-a-wait.ko")


def up(order):
    return [f"{line} on" for line in order]


def down(order):
    return [f"{line} off" for line in reversed(order)]


def timing(clock_hz, more=""):
    return f"""{{ clock-frequency = <{clock_hz}>; hactive = <1024>; vactive = <768>; {more}
        hfront-porch = <100>; hsync-len = <20>; hback-porch = <200>;
        vfront-porch = <8>; vsync-len = <10>; vback-porch = <20>; }};"""


def manual_tree():
    tree = re.search("```dts\n(.*?)```", (TESTS.parent / "docs/linux.md").read_text(), re.S)[1]
    return tree.replace("&gpio", "&board").replace("&pwm", "&board")


class DriverTest(unittest.TestCase):
    maxDiff = None

    def expect(self, run, edges, found_on=(), broken=(), warnings=(), perhaps=()):
        """These edges came and no others, with just these breaches and these kernel warnings.
        `perhaps` has the warnings that only some versions of the kernel give."""
        unexpected = [text for text in run.warnings
                      if not any(re.search(pattern, text) for pattern in [*warnings, *perhaps])]
        self.assertEqual(unexpected, [])
        for pattern in warnings:
            self.assertRegex("\n".join(run.warnings), pattern)
        recorded = run.edges(found_on)
        self.assertEqual([f"{line} {state}" for _, line, state in recorded], edges)
        self.assertEqual(breaches(run.scenario.panel, recorded, found_on), set(broken))

    def connector(self, run):
        (_, numbers), = run.said("connector:")
        names = "khz hdisplay hsync_start hsync_end htotal vdisplay vsync_start vsync_end vtotal " \
            "flags width_mm height_mm bpc bus_format bus_flags orientation"
        return dict(zip(names.split(), map(int, numbers.split())))

    def expect_connector(self, run, **expected):
        connector = self.connector(run)
        self.assertEqual({name: connector[name] for name in expected}, expected)

    def expect_two_cycles(self, run, order, **connector):
        panel = run.scenario.panel
        self.expect(run, 2 * (up(order) + down(order)))
        edges = run.edges()
        self.assertLess(edges[len(order) - 1][0] - edges[0][0], (panel.lit_ms + 8) * 1000)
        self.expect_connector(run, khz=panel.clock_hz // 1000, hdisplay=panel.size[0],
                              vdisplay=panel.size[1], htotal=panel.total[0], vtotal=panel.total[1],
                              **connector)


# Values from the kernel's media-bus-format.h, drm_mode.h and drm_connector.h.
JEIDA_18, VESA_24 = 0x1010, 0x1011
NHSYNC, PVSYNC = 2, 4
DE_HIGH, SAMPLE_FALLING, MSB_FIRST = 2, 4, 16
UNKNOWN_SIDE_UP, RIGHT_UP = -1, 3


class Sleep(DriverTest):
    """These come first, before other scenarios leave a PWM running that would refuse to sleep."""

    @main.scenario(XVN, "start; sleep_and_wake; blank; sleep_and_wake; unblank; blank")
    def test_suspend_and_resume(self, run):
        self.expect(run, 3 * (up(AUO) + down(AUO)))
        self.assertEqual(len(run.said("test: woke")), 2)

    @main.scenario(XCE, "start; sleep_and_wake", LEFT_LIT + BOOT_ON + NO_CONTROLLER)
    def test_suspend_before_any_controller_has_probed(self, run):
        self.expect(run, down(INNOLUX[2:]) + up(INNOLUX[2:]), INNOLUX)
        self.assertTrue(run.said("test: woke"))


class Panels(DriverTest):
    @main.scenario(AGE, CYCLE)
    def test_g104age_l02(self, run):
        self.expect_two_cycles(run, INNOLUX, width_mm=211, height_mm=158)

    @main.scenario(X1, CYCLE, '&panel { data-mapping = "jeida-18"; rotation = <90>; };')
    def test_g104x1_l03(self, run):
        self.expect_two_cycles(run, INNOLUX, bpc=6, bus_format=JEIDA_18, orientation=RIGHT_UP)

    @main.scenario(XCE, CYCLE)
    def test_g104xce_lm1(self, run):
        self.expect_two_cycles(run, INNOLUX, width_mm=210, height_mm=158, bpc=8,
                               bus_format=VESA_24, orientation=UNKNOWN_SIDE_UP)
        driven = [(kind, first) for _, kind, first, _ in run.events]
        before_vcc = driven[:driven.index(("pin", 0), driven.index(("pin", 0)) + 1)]
        self.assertLessEqual({("pin", 3), ("pwm", 0)}, set(before_vcc), "a line was floating")
        self.assertEqual({period for _, kind, _, period in run.events if kind == "pwm"},
                         {PERIOD_NS}, "the PWM was disabled")

    @main.scenario(XVN, CYCLE)
    def test_g104xvn01_0(self, run):
        self.expect_two_cycles(run, AUO, bus_flags=DE_HIGH | MSB_FIRST)

    @main.scenario(SN03, CYCLE, "&panel { panelspec,allow-assumed; };")
    def test_g104sn03_v0(self, run):
        self.expect_two_cycles(run, INNOLUX, bpc=6, bus_format=JEIDA_18)

    @main.scenario(TWELVE, CYCLE, **TWELVE_BOARD)
    def test_twelve_lines_from_a_table_in_the_tree(self, run):
        self.expect_two_cycles(run, TWELVE_ORDER)

    @main.scenario(OWN, CYCLE, **OWN_BOARD, export=(
        TESTS / "u-boot/own.yaml", "--driver panelspec --wire reset=board#:5:1 "
        "--wire enable=board#:6:0 --wire GATE_bias=bias#"))
    def test_the_u_boot_tests_own_panel_from_a_table(self, run):
        self.expect_two_cycles(run, OWN_ORDER, flags=NHSYNC | PVSYNC,
                               bus_flags=DE_HIGH | SAMPLE_FALLING)

    @rebooting.scenario(OWN, CYCLE, OWN_BOARD["tree"] + OWN_WIRING, lines=OWN_BOARD["lines"])
    def test_own_spec_built_into_the_module(self, run):
        self.expect_two_cycles(run, OWN_ORDER, flags=NHSYNC | PVSYNC)

    @main.scenario(XVN, CYCLE, export=("G104XVN01.0", "--driver panelspec"))
    def test_exported_overlay(self, run):
        self.expect_two_cycles(run, AUO, width_mm=210, height_mm=158, bus_format=VESA_24)

    @main.scenario(XCE, CYCLE, "/delete-node/ &panel; /delete-node/ &backlight;" + manual_tree())
    def test_the_manuals_device_tree(self, run):
        self.expect_two_cycles(run, INNOLUX)

    @main.scenario(XCE, "start; describe", f"""&panel {{ width-mm = <200>; display-timings {{
        native-mode = <&second>; first {timing(25_000_000)} second: second {timing(66_000_900)}
    }}; }};""")
    def test_timing_node(self, run):
        self.expect(run, up(INNOLUX))
        self.expect_connector(run, khz=66_000, hsync_start=1124, hsync_end=1144, htotal=1344,
                              vsync_start=776, vsync_end=786, vtotal=806, width_mm=200)


class Boards(DriverTest):
    @main.scenario(XVN, CYCLE, """&vcc { startup-delay-us = <15000>; off-on-delay-us = <1500000>; };
                                  &led { regulator-enable-ramp-delay = <15000>; };""")
    def test_regulator_delays_count_toward_the_waits(self, run):
        self.expect_two_cycles(run, AUO)

    @main.scenario(XVN, "inject slow 1; start; blank")
    def test_late_signal_is_logged_and_the_panel_lights(self, run):
        self.expect(run, up(AUO) + down(AUO), broken={"T2"}, warnings=["T2 may have been longer"])

    @main.scenario(XCE, "start; blank", "&encoder { power-supply = <&vcc>; };"
                   "&led { regulator-always-on; regulator-boot-on; };"
                   "&board { test,found-high = <4>; };")
    def test_always_on_backlight_supply_and_an_encoder_on_vcc(self, run):
        order = ["vcc", "signal", "enable", "pwm"]
        self.expect(run, up(order) + down(order), ["supply"], broken={"T6"})
        (_, signal_on_us, enable_on_us, *_, enable_off_us, signal_off_us, _) = (
            at_us for at_us, *_ in run.edges(["supply"]))
        self.assertGreater(enable_on_us - signal_on_us, 460_000)
        self.assertGreater(signal_off_us - enable_off_us, 210_000)

    @main.scenario(XCE, "start; blank", "&backlight { power-supply = <&vcc>; };")
    def test_one_regulator_for_vcc_and_the_backlight(self, run):
        order = ["vcc", "signal", "enable", "pwm"]
        self.expect(run, up(order) + down(order), broken={"T8"})
        self.assertGreater(run.edges()[2][0] - run.edges()[1][0], 460_000)

    @main.scenario(XCE, "start; blank", """&panel { power-supply = <&child>; };
        &devices { child: child# {
            compatible = "regulator-fixed"; regulator-name = "child"; vin-supply = <&vcc>;
        }; };""")
    def test_vcc_that_is_switched_by_its_parent(self, run):
        self.expect(run, up(INNOLUX) + down(INNOLUX))

    @main.scenario(XCE, "start; blank", STOCK)
    def test_stock_backlight_is_lit_after_the_waits(self, run):
        self.expect(run, up(STOCK_ORDER) + down(STOCK_ORDER), broken={"T8", "T9"},
                    warnings=['backlight is not a "panelspec,backlight"'])

    @main.scenario(XCE, "start", """/delete-node/ &encoder;
        &controller_out { remote-endpoint = <&panel_in>; };
        &panel_in { remote-endpoint = <&controller_out>; };""")
    def test_controller_with_no_encoder_starts_its_clock_before_vcc(self, run):
        """This is the limit that docs/linux.md describes. mxsfb has no LVDS of its own."""
        self.assertRegex("\n".join(run.warnings), "^.*Unknown media bus format.*$")
        started_us = next(at_us for at_us, kind, *_ in run.events if kind == "clock")
        self.assertEqual([line for _, line, _ in run.edges()], ["vcc", *INNOLUX[2:]])
        self.assertLess(started_us, run.edges()[0][0])


class Backlight(DriverTest):
    @main.scenario(XCE, "start; show max_brightness; show scale; say sweep\n"
                   "for level in $(seq 255); do brightness $level; done")
    def test_every_level_is_legal_and_perceptual(self, run):
        self.expect(run, up(INNOLUX))
        self.assertEqual(run.said("test: max_brightness")[0][1], "255")
        self.assertEqual(run.said("test: scale")[0][1], "non-linear")
        duties = [duty for at_us, duty in run.duties if at_us > run.said("test: sweep")[0][0]]
        # The PWM core may leave out a write that changes nothing, but each of these does.
        self.assertEqual(len(duties), 255)
        self.assertEqual((duties[0], duties[-1]), (PERIOD_NS * XCE.least_duty // 100, PERIOD_NS))
        lightness = [116 * (duty / PERIOD_NS) ** (1 / 3) - 16 for duty in duties]
        step = (100 - lightness[0]) / 254
        for darker, lighter in zip(lightness, lightness[1:]):
            self.assertAlmostEqual(lighter - darker, step, delta=step / 10)

    @main.scenario(XVN, "start; brightness 0; sleep 1; blank; unblank; say dark; brightness 1\n"
                   "sleep 1; echo 4 >$backlight/bl_power; sleep 1; blank")
    def test_level_0_is_off(self, run):
        self.expect(run, 2 * (up(AUO) + down(AUO)))
        self.assertLess(run.said("test: dark")[0][0], run.edges()[12][0])
        self.assertEqual([duty for _, duty in run.duties if duty][-1], PERIOD_NS * 5 // 100)

    @main.scenario(XCE, "start; for pause in 1 5000 15000 25000 100000 250000; do\n"
                   "brightness 0; usleep $pause; brightness 9; usleep $pause; done; sleep 1\n"
                   "brightness 0; blank; unblank; brightness 9; blank")
    def test_quick_changes_between_off_and_on(self, run):
        self.assertEqual(run.warnings, [])
        self.assertEqual(breaches(XCE, run.edges()), set())
        self.assertGreater([edge[1:] for edge in run.edges()].count(("pwm", "on")), 2)
        self.assertEqual([edge[1:] for edge in run.edges()].count(("vcc", "off")), 2)

    @main.scenario(TWELVE, "start; brightness 0; sleep 1; brightness 9; sleep 1; brightness 0\n"
                   "sleep 1; blank", **TWELVE_BOARD)
    def test_level_0_with_twelve_lines(self, run):
        light = TWELVE_ORDER[-3:]
        self.expect(run, up(TWELVE_ORDER) + down(light) + up(light) + down(TWELVE_ORDER))

    @main.scenario(STANDBY_FIRST, "start; brightness 0; sleep 1; brightness 1; sleep 1\n"
                   "brightness 0; sleep 1; blank; unblank; say dark; brightness 1; sleep 1",
                   "&backlight { /delete-property/ power-supply; /delete-property/ pwms; };",
                   export=(TESTS / "linux/standby-first.yaml",
                           "--driver panelspec --wire standby=board#:5:0"), lines=("standby",))
    def test_level_0_on_a_panel_that_goes_to_standby_before_the_signal_stops(self, run):
        order = ["vcc", "standby", "signal", "enable"]
        self.expect(run, [*up(order), "enable off", "enable on", "enable off", "standby off",
                          "signal off", "vcc off", *up(order)])
        self.assertLess(run.said("test: dark")[0][0], run.edges()[-1][0])

    @main.scenario(XCE, "start; blank; sleep 1; unblank & usleep 100000\n"
                   "say asked; brightness 1; say answered; wait")
    def test_write_does_not_wait_for_a_power_up(self, run):
        self.expect(run, up(INNOLUX) + down(INNOLUX) + up(INNOLUX))
        (asked_us, _), (answered_us, _) = run.said("test: asked") + run.said("test: answered")
        self.assertTrue(run.edges()[11][0] < asked_us < answered_us < run.edges()[12][0])
        self.assertEqual(run.duties[-1][1], PERIOD_NS * 5 // 100)

    @main.scenario(XCE, "start; show max_brightness; show brightness; brightness 1", """&backlight {
        brightness-levels = <0 1000>; num-interpolated-steps = <1000>;
        default-brightness-level = <500>; pwms = <&board 0 5000000 1>; };""")
    def test_brightness_levels_and_an_inverted_pwm(self, run):
        self.expect(run, up(INNOLUX))
        self.assertEqual([text for _, text in run.said("test: max_brightness")
                          + run.said("test: brightness")], ["1000", "500"])
        self.assertNotIn("pwm", [kind for _, kind, *_ in run.events])
        half, lowest = (duty / PERIOD_NS for _, duty in run.duties[-2:])
        self.assertAlmostEqual(half, 0.05 + 0.95 / 2, places=3)
        self.assertTrue(0.05 <= lowest < 0.052)


class HandOver(DriverTest):
    @main.scenario(XCE, "start; sleep 40; say lit; blank; unblank", LEFT_LIT + BOOT_ON)
    def test_lit_panel_is_taken_over(self, run):
        # The encoder's driver stops the signal when it probes. Nothing else may change.
        self.expect(run, ["signal off", "signal on", *down(INNOLUX), *up(INNOLUX)], INNOLUX,
                    broken={"T2", "T6"})
        self.assertEqual(breaches(XCE, run.edges(INNOLUX)[2:], INNOLUX), set())
        self.assertGreater(run.edges(INNOLUX)[2][0], run.said("test: lit")[0][0])
        for duty in {duty for _, duty in run.duties} - {0}:
            self.assertAlmostEqual(duty / PERIOD_NS, 0.4, delta=0.005)

    @rebooting.scenario(OWN, "start; say lit; blank; unblank", OWN_BOARD["tree"] + OWN_WIRING
                        + LEFT_LIT.replace("0xf", "0xef") + BOOT_ON
                        + "&bias { regulator-boot-on; };", lines=OWN_BOARD["lines"])
    def test_lit_panel_with_additional_lines_is_taken_over(self, run):
        self.expect(run, ["signal off", "signal on", *down(OWN_ORDER), *up(OWN_ORDER)], OWN_ORDER,
                    broken={"T8"})
        self.assertGreater(run.edges(OWN_ORDER)[2][0], run.said("test: lit")[0][0])

    @main.scenario(XCE, "start", STOCK + "&vcc { regulator-boot-on; };"
                   "&board { test,found-high = <1>; };")
    def test_vcc_alone_is_not_a_lit_panel_with_a_stock_backlight(self, run):
        self.expect(run, ["vcc off", *up(STOCK_ORDER)], ["vcc"],
                    broken={"T8"}, warnings=['backlight is not a "panelspec,backlight"'])

    @main.scenario(XCE, "start", LEFT_LIT + NO_CONTROLLER)
    def test_without_regulator_boot_on_the_regulators_cut_the_power(self, run):
        self.assertIn(("vcc", "off"), [edge[1:] for edge in run.edges(INNOLUX)[:2]])

    @main.scenario(XCE, "start; sleep 40", LEFT_HALF_ON + BOOT_ON + NO_CONTROLLER)
    def test_half_on_keeps_vcc_while_the_signal_may_be_running(self, run):
        self.expect(run, down(INNOLUX[2:4]), INNOLUX[:4])

    @main.scenario(XCE, "start", LEFT_HALF_ON + BOOT_ON)
    def test_half_on_is_power_cycled(self, run):
        # The encoder's driver probes first, and stops the signal too long before VCC can follow.
        self.expect(run, ["signal off", "enable off", "supply off", "vcc off", *up(INNOLUX)],
                    INNOLUX[:4], broken={"T6", "T3"})

    @main.scenario(XCE, "start", "&board { test,found-high = <5>; };" + BOOT_ON)
    def test_half_on_with_only_the_supplies(self, run):
        found_on = ["vcc", "supply"]
        self.expect(run, down(found_on) + up(INNOLUX), found_on)


def refusal(tree, *reasons, panel=XCE):
    """A test that the probe fails for these reasons, and does not touch a lit panel."""
    @main.scenario(panel, "start", LEFT_LIT + BOOT_ON + NO_CONTROLLER + tree)
    def test(self, run):
        self.expect(run, [], INNOLUX, warnings=[*reasons, "failed with error"])
        self.assertEqual(run.events, [])
    return test


class Failures(DriverTest):
    @main.scenario(XCE, "inject deferring 3; start; say deferred; inject deferring -1\n"
                   "echo devices$board:panel$board >/sys/bus/platform/drivers_probe\n"
                   "sleep 4; blank",
                   LEFT_LIT + BOOT_ON + "&encoder { /delete-property/ powerdown-gpios; };")
    def test_deferred_probe_leaves_a_lit_panel_alone(self, run):
        self.assertEqual(run.warnings, [])
        self.assertLess(run.said("test: deferred")[0][0], run.duties[0][0])
        self.assertEqual([edge[1:] for edge in run.edges(INNOLUX)],
                         [(line, "off") for line in ("pwm", "enable", "supply", "vcc")])

    test_illegal_timing = refusal(
        f"&panel {{ panel-timing {timing(57_000_000)} }};",
        "panel-timing: pixel clock 57 MHz is under the minimum of 57.7 MHz",
        "panel-timing: warning: frame rate", "cannot use the timing")
    test_illegal_period = refusal("&backlight { pwms = <&board 0 10000 0>; };", "pwms: .* 10000 ns")
    test_illegal_mapping = refusal('&panel { data-mapping = "jeida-24"; };', "data-mapping")
    test_illegal_rotation = refusal("&panel { rotation = <45>; };", "cannot use rotation")
    test_assumed_sequence = refusal("", "panelspec,allow-assumed", panel=SN03)
    test_damaged_table = refusal(
        '&panel { compatible = "panelspec,panel"; panelspec,table = "PSPT, and no more"; };',
        "panelspec,table")

    @main.scenario(XCE, "start; blank; inject broken 0; unblank; blank; inject broken -1; unblank",
                   FALLIBLE)
    def test_vcc_fails_to_go_on(self, run):
        # DRM starts the signal whatever prepare returns.
        self.expect(run, [*up(INNOLUX), *down(INNOLUX), "signal on", "signal off", *up(INNOLUX)],
                    broken={"T2"}, warnings=["panel\\d+: vcc: "], perhaps=[SKIPPING])

    @main.scenario(XCE, "inject broken 2; start; blank; inject broken -1; unblank", FALLIBLE)
    def test_backlight_supply_fails_to_go_on(self, run):
        self.expect(run, up(INNOLUX[:2]) + down(INNOLUX[:2]) + up(INNOLUX),
                    warnings=["backlight_supply: "], perhaps=[SKIPPING])

    @main.scenario(XCE, "start; inject broken 0; blank; inject broken -1; unblank", FALLIBLE)
    def test_vcc_fails_to_go_off(self, run):
        self.expect(run, up(INNOLUX) + down(INNOLUX) + up(INNOLUX),
                    warnings=["panel\\d+: vcc: ", "failed to disable"])

    @main.scenario(XCE, "start; rmmod panel_panelspec 2>/dev/null || say refused\n"
                   "ls $drivers/panel*spec*/unbind 2>/dev/null || say refused\n"
                   "echo devices$board:vcc$board >$drivers/reg-fixed-voltage/unbind\n"
                   "say unbound; sleep 1\n"
                   "echo devices$board:vcc$board >$drivers/reg-fixed-voltage/bind; sleep 4")
    def test_unloading_and_unbinding(self, run):
        self.assertEqual(len(run.said("test: refused")), 2)
        # The panel comes back with its regulator. The encoder and the controller stay unbound.
        self.expect(run, up(INNOLUX) + down(INNOLUX))
        self.assertLess(run.edges()[-1][0], run.said("test: unbound")[0][0])


@unittest.skipIf(IS_6_1, "check models the later pwm-backlight, which has another order")
class StockDrivers(DriverTest):
    """panel-lvds and pwm-backlight, with the best delays that the command can export."""

    def expect_what_check_predicts(self, run, name, broken):
        self.assertEqual(run.warnings, [])
        self.assertEqual(len(run.edges()), 20)
        self.assertEqual(breaches(run.scenario.panel, run.edges()), broken)
        report = json.loads(subprocess.run(
            [PANELSPEC, "check", name, main.tree, "--node", f"/panel{run.number}", "--json"],
            stdout=subprocess.PIPE).stdout)
        remarks = [finding["message"] for finding in report["findings"]] + report["notes"]
        self.assertEqual(set(re.findall(r"^(T\d+): ", "\n".join(remarks), re.M)), broken)

    # The exported compatible names the panel first, so the stock driver must be asked for.
    SCRIPT = "echo panel-lvds >$devices/panel$board/driver_override; " + CYCLE

    @main.scenario(XCE, SCRIPT, STOCK, export=("G104XCE-LM1", "--period 5ms"))
    def test_g104xce_lm1(self, run):
        self.expect_what_check_predicts(run, "G104XCE-LM1", {"T5", "T6", "T8", "T9"})

    @main.scenario(XVN, SCRIPT, STOCK, export=("G104XVN01.0", "--period 5ms"))
    def test_g104xvn01_0(self, run):
        self.expect_what_check_predicts(run, "G104XVN01.0", {"T3", "T5", "T8", "T10"})


class Shutdown(DriverTest):
    """These end their boots, so they come last."""

    @main.scenario(XCE, "start; poweroff -f")
    def test_power_off(self, run):
        self.expect(run, up(INNOLUX) + down(INNOLUX), warnings=["reboot: Power down"])

    @rebooting.scenario(XCE, "start", LEFT_LIT + BOOT_ON + NO_CONTROLLER)
    def test_reboot_with_no_controller_to_stop_the_signal(self, run):
        reboot = Recording(run.number, run.scenario, rebooting.by_scenario[run.number + 1])
        self.expect(reboot, down(INNOLUX[2:]), INNOLUX, warnings=["reboot: Restarting system"])

    @rebooting.scenario(XVN, "start; reboot -f")
    def test_reboot(self, run):
        self.expect(run, up(AUO) + down(AUO), warnings=["reboot: Restarting system"])


class TheTestItself(DriverTest):
    @hasty.scenario(XCE, "start; blank")
    def test_catches_a_driver_that_skips_a_wait(self, run):
        self.expect(run, up(INNOLUX) + down(INNOLUX), broken={"T5"})

    def test_no_warning_between_scenarios(self):
        for boot in main, rebooting:
            messages = boot.by_scenario[None]
            booted = [each.text for each in messages].index("test: booted")
            self.assertNotRegex("\n".join(each.text for each in messages), "WARNING:|BUG|Oops")
            self.assertEqual([each.text for each in messages[booted:]
                              if each.level % 8 <= KERN_WARNING and "taints" not in each.text], [])
