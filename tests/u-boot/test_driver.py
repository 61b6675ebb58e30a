# SPDX-License-Identifier: MIT
"""The U-Boot driver with its default options, checked against the datasheets in the sandbox."""
import errno
import subprocess
from pathlib import Path

from datasheets import OWN, SN03, X1, XCE, XVN, breaches
from sandbox import (BACKLIGHT, HERE, PERIOD_NS, PINS, Case, all_lines, board_tree, compile_tree,
                     for_every_panel, span_ms, strict)
from variants import scratch_file

HSYNC_LOW, VSYNC_LOW, VSYNC_HIGH, SYNCS, DE_HIGH, DRIVE_RISING = 1, 4, 8, 15, 32, 64


def timing_node(more="", wrap="panel-timing { %s };"):
    values = """clock-frequency = <23000000 26000000 27000000>;
        hactive = <800>; hfront-porch = <10>; hsync-len = <20>; hback-porch = <30>;
        vactive = <480>; vfront-porch = <4>; vsync-len = <5>; vback-porch = <6>;"""
    return f"&panel {{ {wrap % values} }}; &panel {{ {wrap % more} }};"


class EveryPanel(Case):
    @for_every_panel
    def test_cold_start_is_as_early_as_is_legal_and_stays_lit_for_the_os(self, panel):
        _, boot, handed_over = self.legal(panel, "cold boot os-alone").steps
        self.assertAlmostEqual(span_ms(boot), panel.lit_ms, delta=0.5)
        self.assertEqual(handed_over.on, all_lines(panel))

    @for_every_panel
    def test_no_line_floats_once_a_cold_panel_has_power(self, panel):
        self.assertEqual(self.legal(panel, "cold probe").steps[1].driven,
                         all_lines(panel) - {"signal"})

    @for_every_panel
    def test_no_line_floats_while_the_panel_is_dark(self, panel):
        self.assertEqual(self.legal(panel, "cold boot level=0").steps[2].driven, all_lines(panel))

    @for_every_panel
    def test_a_coarse_timer_shortens_no_wait(self, panel):
        self.legal(panel, "tick=1000 cold boot remove", order="p,sb")

    @for_every_panel
    def test_warm_reset_takes_a_lit_panel_down_first(self, panel):
        for lost in set(), {"signal"}:
            found_on = all_lines(panel) - lost
            setup = [f"high={PINS.index(line)}" for line in found_on - {"pwm"}] + ["pwm-running"]
            run = self.record(panel, " ".join(setup + ["unstoppable"] * len(lost) + ["boot"]))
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
        steps = self.legal(panel, "cold boot remove remove-controller boot").steps
        self.assertEqual(steps[2].on, set())
        self.assertEqual(steps[-1].on, all_lines(panel))

    @for_every_panel
    def test_typical_timing(self, panel):
        clock_hz, *values, _ = self.legal(panel, "cold boot timing").timing
        self.assertEqual((clock_hz, (values[0], values[4]), (sum(values[:4]), sum(values[4:]))),
                         (panel.clock_hz, panel.size, panel.total))


class Controllers(Case):
    def test_a_controller_with_another_order_breaks_the_datasheet_unless_it_is_followed(self):
        for order, broken in ("spb", {"T2"}), ("pb.s", {"T2", "T5"}):
            run = self.record(XCE, "cold boot", order=order)
            self.assertEqual(breaches(XCE, run.edges()), broken)

    def test_a_slow_controller_is_not_cut_off_after_a_legal_signal(self):
        self.legal(XCE, "cold boot", order="p.s........b")

    def test_a_signal_that_cannot_be_stopped_keeps_vcc(self):
        run = self.record(XCE, "cold boot unstoppable remove")
        self.assertEqual((run.steps[-1].result, run.steps[-1].on),
                         (-errno.ENOSYS, {"vcc", "signal"}))

    def test_a_panel_that_could_not_be_removed_lights_again(self):
        run = self.record(XCE, "cold boot unstoppable remove level=50")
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
        run = self.record(XCE, "cold boot level=0 remove",
                          "&backlight { power-supply = <&panel_vcc>; };")
        self.assertEqual([(step.result, step.on) for step in run.steps[2:]],
                         [(0, {"vcc", "signal"}), (0, set())])

    def test_a_fixed_regulator_with_no_pin_is_named(self):
        run = self.record(XCE, "cold boot", "&panel_vcc { /delete-property/ gpio; };")
        self.assertEqual(run.steps[1].result, 0)
        self.assertIn("nothing in the device tree switches vcc", run.text)

    def test_a_failed_untimed_line_lights_no_other(self):
        run = self.record(OWN, "cold boot remove", strict("backlight_12v", 1, "stuck;"))
        self.assertEqual((run.steps[1].result, "pwm" in run.steps[1].on), (-errno.EIO, False))
        self.assertEqual((run.steps[2].result, run.steps[2].on), (0, set()))

    def test_a_backlight_supply_that_is_always_on(self):
        run = self.record(XCE, "cold boot remove", "&backlight_12v { regulator-always-on; };")
        times = {line: at_us for at_us, line, _ in run.steps[1].edges}
        self.assertAlmostEqual((times["enable"] - times["vcc"]) / 1000, 470, delta=0.5)
        self.assertEqual((run.steps[2].result, run.steps[2].on), (0, {"supply"}))

    def test_an_enable_pin_goes_with_vcc(self):
        run = self.legal(XCE, "cold boot remove", "&panel { enable-gpios = <&gpio 7 0>; };")
        self.assertEqual((run.steps[1].on, run.steps[2].on),
                         (all_lines(XCE) | {"panel_enable"}, set()))

    def test_a_failed_backlight_leaves_vcc_under_the_signal(self):
        run = self.record(XCE, "cold boot remove", strict("backlight_12v", 1, "stuck;"))
        self.assertEqual((run.steps[2].result, run.steps[2].on), (0, set()))
        self.assertEqual((run.steps[1].result, run.steps[1].on), (-errno.EIO, {"vcc", "signal"}))
        self.assertIn("panel: backlight_supply:", run.text)

    def test_an_inverted_pwm_at_10_khz(self):
        run = self.legal(XCE, "cold boot level=1", "&backlight { pwms = <&pwm 0 100000 1>; };")
        self.assertEqual(run.steps[-1].pwm, (20000, 100000, 1))

    def test_a_gpio_backlight(self):
        tree = '&backlight { compatible = "gpio-backlight"; gpios = <&gpio 2 0>; };'
        steps = self.record(XCE, "cold boot level=0", tree).steps
        self.assertAlmostEqual(span_ms(steps[1]), 470, delta=0.5)
        self.assertEqual((steps[1].on, steps[2].lines), ({"vcc", "signal", "enable"}, {"enable"}))

    def test_a_level_out_of_range_changes_nothing(self):
        steps = self.record(XCE, "cold boot level=101 level=-3").steps
        self.assertEqual({(step.result, step.pwm) for step in steps[2:]},
                         {(-errno.EINVAL, steps[1].pwm)})

    def test_an_additional_line_that_is_not_wired_is_named(self):
        run = self.record(OWN, "cold boot", "&panel { /delete-property/ reset-gpios; };")
        self.assertIn("nothing in the device tree switches reset", run.text)

    def test_bad_trees_are_refused_before_any_power(self):
        self.refused(XCE, "&backlight { pwms = <&pwm 0 10000 0>; };", "PWM period of 10000 ns")
        self.refused(XCE, "&backlight { pwms = <&pwm 0 0 0>; };", "cannot use pwms")
        self.refused(XCE, '&panel_vcc { status = "disabled"; };', "cannot use power-supply")
        self.refused(XCE, "&panel { enable-gpios = <&gpio 2 0>; };", "cannot use enable-gpios")
        self.refused(XCE, '&backlight { compatible = "acme,i2c"; };', "a backlight of this kind")
        self.refused(SN03._replace(tree=""), "", "panelspec,allow-assumed")
        self.refused(XCE, "&panel { panelspec,hv-mode; };", "panelspec,hv-mode")
        self.refused(XCE, "&backlight { brightness-levels = <0 0>; };", "brightness-levels")

    def test_a_data_mapping_is_checked(self):
        for mapping in "vesa-24", "jeida-18":
            self.legal(X1, "cold boot", f'&panel {{ data-mapping = "{mapping}"; }};')
        for mapping in "jeida-24", "vesa-2", "vesa-240", "":
            self.refused(X1, f'&panel {{ data-mapping = "{mapping}"; }};',
                         f'data-mapping is "{mapping}", but the panel takes jeida-18 or vesa-24')
        self.refused(X1, "&panel { data-mirror; };", "data-mirror")

    def test_the_backlights_pins_are_configured(self):
        for compatible in "panelspec,backlight", "pwm-backlight", "gpio-backlight":
            tree = f"""&gpio {{ needs-mux; }};
                &backlight {{ compatible = "{compatible}"; gpios = <&gpio 2 0>; }};"""
            pins = '&backlight { pinctrl-names = "default"; pinctrl-0 = <&backlight_pins>; };'
            self.assertNotIn("enable", self.record(XCE, "cold boot", tree).steps[1].on)
            self.assertIn("enable", self.record(XCE, "cold boot", tree + pins).steps[1].on)

    def test_a_pwm_backlight_is_driven_as_our_own_is(self):
        run = self.legal(XCE, "cold boot remove", '&backlight { compatible = "pwm-backlight"; };')
        self.assertEqual(run.steps[1].on, all_lines(XCE))

    def test_the_default_brightness(self):
        for levels, steps, default, percent in [
                ("0 255", 255, 50, 19), ("0 10 100", 10, 15, 55), ("0 10 100", 0, 1, 10),
                ("0 0xffffffff", 4, 2, 49), ("0 50 100", 1, 0, 1), ("0 50 100", 1, 3, 100),
                ("100 25 0", 1, 1, 25)]:
            run = self.legal(XCE, f"cold boot level={percent}", f"""&backlight {{
                brightness-levels = <{levels}>; num-interpolated-steps = <{steps}>;
                default-brightness-level = <{default}>; }};""")
            self.assertEqual(run.steps[1].pwm, run.steps[2].pwm, (levels, steps, default))


class Regulators(Case):
    def test_a_fixed_regulator_that_says_gpios(self):
        tree = "&backlight_12v { /delete-property/ gpio; gpios = <&gpio 1 0>; };"
        steps = self.legal(XCE, "cold boot remove remove-controller boot", tree).steps
        self.assertEqual([step.on for step in steps[1:]],
                         [all_lines(XCE), set(), set(), all_lines(XCE)])

    def test_a_second_user_keeps_its_supply_and_removal_says_so(self):
        run = self.record(XCE, "use=regulator-panel boot remove remove release=regulator-panel "
                          "remove")
        self.assertEqual([(step.result, "vcc" in step.on) for step in run.steps],
                         [(0, True), (0, True), (-errno.EBUSY, True), (-errno.EBUSY, True),
                          (0, False), (0, False)], run.text)
        self.assertEqual([line for _, line, _ in run.edges()].count("vcc"), 2)
        self.assertIn("vcc stays on, as another device uses regulator-panel", run.text)

    def test_a_user_that_comes_later_is_seen_where_regulators_count_their_users(self):
        run = self.record(XCE, "cold boot use=regulator-panel remove")
        self.assertEqual((run.steps[-1].result, run.steps[-1].on),
                         (-errno.EBUSY, {"vcc"}) if run.release >= [2023, 10] else (0, set()))

    def test_the_off_on_delay_is_waited_once(self):
        for delay_ms, off_ms in (500, 600), (900, 900):
            run = self.legal(XCE, "cold boot remove remove-controller boot",
                             f"&panel_vcc {{ off-on-delay-us = <{delay_ms}000>; }};")
            self.assertLess(run.steps[1].time_ms("vcc") - run.steps[1].start_us / 1000, 1)
            # An unknown start also repeats the 220 ms of the power-down.
            was_off_ms = run.steps[-1].time_ms("vcc") - run.steps[2].time_ms("vcc", "off")
            self.assertAlmostEqual(was_off_ms, 220 + off_ms, delta=1)

    def test_regulator_boot_on_does_not_cut_the_off_time(self):
        run = self.record(XCE, "cold boot remove", "&panel_vcc { regulator-boot-on; };")
        self.assertIn("regulator-boot-on switches it on too early", run.text)
        self.assertEqual(breaches(XCE, run.edges()) - {"T3"}, set(), run.text)
        self.assertEqual([(step.result, step.on) for step in run.steps[1:]],
                         [(0, all_lines(XCE)), (0, set())])


class Tables(Case):
    """own.yaml's panel again, under another name, by the device tree alone."""

    @staticmethod
    def exported(*arguments, changes=()):
        spec, text = Path(scratch_file(".yaml")), (HERE / "own.yaml").read_text()
        for change in ("acme,lcd7", "acme,unheard-of"), *changes:
            text = text.replace(*change)
        spec.write_text(text)
        return subprocess.run(["panelspec", "export", spec, *arguments], capture_output=True,
                              check=True).stdout

    def table(self, table):
        return OWN._replace(compatible="panelspec,panel",
                            tree=f"{OWN.tree} &panel {{ panelspec,table = [{table.hex(' ')}]; }};")

    def test_the_exported_overlay_runs_the_whole_sequence(self):
        overlay = self.exported(
            "--format", "dts", "--driver", "panelspec", "--node", "panel", "--supply", "panel_vcc",
            "--backlight", "backlight", "--wire", "reset=gpio:4:1", "--wire", "enable=gpio:5:0",
            "--wire", "GATE_bias=bias")
        blob = scratch_file(".dtb")
        bare = board_tree(OWN._replace(compatible="none"), """&panel {
            /delete-property/ power-supply; /delete-property/ backlight;
            /delete-property/ reset-gpios; /delete-property/ enable-gpios;
            /delete-property/ gate-bias-supply; };""")
        subprocess.run(["fdtoverlay", "-i", bare, "-o", blob, compile_tree(overlay.decode())],
                       check=True)
        run = self.legal(OWN, "cold boot timing remove", blob=blob)
        self.assertAlmostEqual(span_ms(run.steps[1]), OWN.lit_ms, delta=0.5)
        self.assertEqual((run.steps[1].on, run.steps[3].on), (all_lines(OWN), set()))
        self.assertEqual(run.timing[:2], [OWN.clock_hz, OWN.size[0]])

    def test_a_tables_limits_are_kept(self):
        self.refused(self.table(self.exported("--format", "table")),
                     timing_node("clock-frequency = <28000000>;"), "over the maximum of 27 MHz")

    def test_a_panel_whose_bias_goes_off_before_its_signal_relights_after_a_new_probe(self):
        table = self.exported("--format", "table", changes=[
            ("backlight_enable off, to: signal off", "backlight_enable off, to: GATE_bias off"),
            ("from: signal off, to: GATE_bias off", "from: GATE_bias off, to: signal off"),
            ("from: GATE_bias off, to: enable off", "from: signal off, to: enable off")])
        steps = self.record(self.table(table),
                            "cold boot level=0 level=50 remove remove-controller boot").steps
        self.assertEqual((steps[3].result, steps[3].edges), (-errno.EIO, []))
        self.assertEqual((steps[-1].result, steps[-1].on), (0, all_lines(OWN)))

    def test_a_bad_table_is_refused_before_any_power(self):
        good = self.exported("--format", "table")
        for bad in good[:-1], good[:40] + bytes([good[40] ^ 1]) + good[41:], b"text", b"":
            self.refused(self.table(bad), "", "panelspec,table is damaged")
        self.refused(OWN._replace(compatible="panelspec,panel"), "", "panelspec,table is missing")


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
                self.refused(OWN, timing_node(fault), "cannot use the timing")
        self.refused(OWN, timing_node("clock-frequency = <20000000>;"),
                     "panel-timing: pixel clock 20 MHz is under the minimum of 23 MHz")
        self.refused(OWN, timing_node("/delete-property/ hactive;"), "cannot use hactive")

    def test_hv_mode_has_its_own_polarities(self):
        for tree, flags in ("", 0), ("&panel { panelspec,hv-mode; };", HSYNC_LOW | VSYNC_LOW):
            timing = self.legal(SN03, "cold boot timing", tree).timing
            self.assertEqual(timing[-1] & SYNCS, flags)
