# SPDX-License-Identifier: MIT
"""Each call, with expected values from the datasheets."""

import os
import pickle
import unittest
from array import array
from dataclasses import replace
from types import SimpleNamespace

import panelspec as ps
from panelspec import Basis, Board, Event, Key, Line, Mode, Range

XCE = ps.find("G104XCE-LM1")
SN03 = ps.find("G104SN03 V0")
XGA = Mode(65_000_000, 1024, 24, 136, 160, 768, 3, 6, 29)


class Lookup(unittest.TestCase):
    def test_a_panel_is_one_value_however_it_is_found(self):
        self.assertEqual({XCE}, {ps.find("innolux,g104xce-lm1")})
        self.assertIn(XCE, ps.builtin())
        self.assertEqual(repr(XCE), "<Panel G104XCE-LM1>")

    def test_a_near_name_is_not_found(self):
        for name in ("G104XCE", "G104XCE-LM1\0x", "", "\udcff"):
            with self.assertRaises(ps.NotFoundError) as caught:
                ps.find(name)
            self.assertEqual(str(caught.exception), f"not found: {name!r}")

    def test_by_mode(self):
        found = ps.builtin().find_by_mode(XGA)
        self.assertIn(XCE, found)
        self.assertNotIn(SN03, found)

    def test_a_limits_only_panel_has_no_details(self):
        panel = ps.Panel.load("panelspec_panel_g104xce_lm1_limits")
        self.assertEqual(panel.mode_typical(), XGA)
        self.assertRaises(ps.NotLinkedError, panel.pins)
        self.assertEqual(ps.builtin_limits().find("innolux,g104xce-lm1"), panel)

    def test_only_an_accessor_may_be_loaded(self):
        for name in ("panelspec_panel_nothing", "panelspec_panel_at"):
            self.assertRaises(ps.NotFoundError, ps.Panel.load, name)

    def test_an_error_survives_pickling(self):
        with self.assertRaises(ps.NoSolutionError) as caught:
            XCE.mode_fit([40_000_000])
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).findings,
                         caught.exception.findings)


class Facts(unittest.TestCase):
    def test_absent_is_none(self):
        self.assertEqual(XCE.fact(Key.VCC), ps.Fact(3000, 3300, 3600, Basis.STATED))
        self.assertEqual(XCE.fact(Key.ABSOLUTE_VCC), ps.Fact(-300, None, 4000, Basis.STATED))
        with self.assertRaisesRegex(ps.NotStatedError, "backlight.lamp_current"):
            XCE.fact(Key.LAMP_CURRENT)

    def test_keys(self):
        self.assertEqual(set(ps.keys()), set(Key) - {Key.NONE})
        self.assertEqual(ps.key_name(Key.CLOCK), "timing.clock")
        self.assertIs(ps.key_unit(Key.CLOCK), ps.Unit.HZ)
        self.assertRaises(ps.UnknownKeyError, ps.key_name, 60000)
        self.assertEqual(ps.status_name(ps.Status.NOT_STATED), "not stated")

    def test_texts(self):
        self.assertEqual(XCE.text(ps.Item.FACT, Key.CLOCK, ps.Text.SECTION), "6.1")
        self.assertIsNone(XCE.text(ps.Item.FACT, Key.HTOTAL, ps.Text.NOTE))
        self.assertIn("ED104C16 V0", ps.find("G104XVN01.0").aliases())
        self.assertTrue(any("select and reverse" in note for note in XCE.notes()))

    def test_pins(self):
        pin = XCE.pins()[10]
        self.assertEqual((pin.number, pin.symbol), (11, "SEL6/8"))
        self.assertIs(pin.function, ps.PinFunction.SELECT)
        self.assertIs(XCE.select_level(6), ps.Level.HIGH)
        self.assertIs(XCE.reverse_level(ps.Scan.NORMAL), ps.Level.LOW)

    def test_intervals_and_bands(self):
        t5 = next(interval for interval in XCE.intervals() if interval.name == "T5")
        self.assertEqual((t5.min_us, t5.max_us, t5.from_line), (450_000, None, Line.SIGNAL))
        self.assertEqual([(band.min_ppm, band.nonlinear) for band in XCE.duty_bands()],
                         [(50_000, False), (200_000, True)])


class Modes(unittest.TestCase):
    def test_typical(self):
        self.assertEqual(XCE.mode_typical(), XGA)
        self.assertEqual(ps.mode_refresh(XGA), 65_000_000_000 // (1344 * 806))
        self.assertEqual(SN03.mode_typical(ps.ModeFlag.HV).flags, ps.ModeFlag.HV)
        self.assertRaises(ps.NoHvModeError, XCE.mode_typical, ps.ModeFlag.HV)

    def test_check(self):
        self.assertEqual(XCE.mode_check(XGA), ps.Verdict(True, ()))
        verdict = XCE.mode_check(replace(XGA, clock_hz=80_000_000))
        self.assertFalse(verdict)
        self.assertIn(ps.Finding(80_000_000, 73_600_000, 0, Key.CLOCK, ps.Rule.OVER_MAX,
                                 ps.Severity.ERROR, None, None, None), verdict.findings)

    def test_findings_are_sentences(self):
        sentence = "pixel clock 25 MHz is under the minimum of 57.7 MHz"
        verdict = XCE.mode_check(replace(XGA, clock_hz=25_000_000))
        self.assertEqual(str(verdict.findings[0]), sentence)
        self.assertEqual(XCE.finding_text(replace(verdict.findings[0])), sentence)
        self.assertEqual(str(verdict).splitlines()[0], "error: " + sentence)
        self.assertEqual(str(XCE.mode_check(XGA)), "ok")
        self.assertRaisesRegex(ps.NoSolutionError, sentence, XCE.mode_fit, [25_000_000])
        late = XCE.trace_check([Event(0, Line.VCC, True), Event(70_000, Line.SIGNAL, True)])
        self.assertRegex(str(late), "^error: T2: .*70 ms")

    def test_modelines(self):
        vesa = ps.Modeline(65_000_000, 1024, 1048, 1184, 1344, 768, 771, 777, 806)
        self.assertEqual(ps.mode_from_modeline(vesa), XGA)
        self.assertEqual(ps.mode_to_modeline(XGA), vesa)
        self.assertRaises(ps.ArgumentError, ps.mode_from_modeline, replace(vesa, htotal=1023))
        self.assertRaises(ps.ArgumentError, ps.mode_to_modeline, replace(XGA, hsync_len=2**32 - 1))

        flag = ps.ModeFlag
        for drm, flags in ((0xa, flag.HSYNC_LOW | flag.VSYNC_LOW), (0x20, flag.DOUBLED),
                           (0x15, flag.HSYNC_HIGH | flag.VSYNC_HIGH | flag.INTERLACED),
                           (0x1000, flag.DOUBLED)):
            info = SimpleNamespace(**{**vars(vesa), "clock": 65_000, "flags": drm})
            self.assertEqual(ps.mode_from_drm(info), replace(XGA, flags=flags))

    def test_fit(self):
        mode = XCE.mode_fit([594_000_000], ps.FitOptions(divider=Range(10, 10), halign=8))
        self.assertEqual(mode.clock_hz, 59_400_000)
        self.assertEqual((mode.hfront_porch + mode.hsync_len + mode.hback_porch) % 8, 0)
        with self.assertRaises(ps.NoSolutionError) as caught:
            XCE.mode_fit([40_000_000])
        self.assertIn((Key.CLOCK, 57_700_000),
                      [(finding.key, finding.limit) for finding in caught.exception.findings])


class Power(unittest.TestCase):
    def test_schedule(self):
        schedule = XCE.power_schedule()
        self.assertEqual([step.at_us // 1000 for step in schedule.on], [0, 10, 460, 520, 530])
        self.assertEqual([step.at_us // 1000 for step in schedule.off], [0, 10, 20, 220, 220])
        self.assertEqual([step.latest_us for step in schedule.on[1:3]], [50_500, None])
        self.assertEqual(schedule.ready_us, 820_000)
        self.assertEqual(schedule.unstated_ramps, {ps.Ramp.BACKLIGHT_FALL})
        self.assertEqual(schedule.ramp_us[ps.Ramp.VCC_RISE], Range(500, 10_000))

    def test_board(self):
        board = Board(lacking_lines={Line.BACKLIGHT_SUPPLY},
                      ramp_us={ps.Ramp.VCC_RISE: Range(1000, 2000)})
        self.assertEqual([step.at_us for step in XCE.power_schedule(board).on],
                         [0, 2000, 462_000, 472_000])

    def test_refusals(self):
        self.assertRaises(ps.AssumedError, SN03.power_schedule)
        self.assertEqual(len(SN03.power_schedule(Board(ps.BoardFlag.ALLOW_ASSUMED)).on), 3)
        with self.assertRaises(ps.NoSolutionError) as caught:
            XCE.power_schedule(Board(tick_us=100_000))
        self.assertEqual(caught.exception.interval, "T2")

    def test_a_trace_may_have_any_number_of_findings(self):
        events = []
        for start in range(0, 50_000_000, 1_000_000):
            events += [Event(start, Line.VCC, True), Event(start + 70_000, Line.SIGNAL, True),
                       Event(start + 80_000, Line.SIGNAL), Event(start + 90_000, Line.VCC)]
        verdict = XCE.trace_check(events)
        self.assertFalse(verdict)
        self.assertEqual([(XCE.interval_name(finding.interval), finding.to_line)
                          for finding in verdict.findings], [("T2", Line.SIGNAL)] * 50)
        self.assertTrue(XCE.trace_check([], Board(), ps.TraceOptions(tail_us=1)))


class Backlight(unittest.TestCase):
    def test_pwm(self):
        flags = ps.ClampFlag.RAISED | ps.ClampFlag.NONLINEAR
        self.assertEqual(XCE.pwm_clamp(100_000, 3000), ps.ClampedPwm(100_000, 20_000, flags))
        self.assertEqual(XCE.pwm_clamp_ticks(1_000_000, 100, 3), ps.ClampedPwm(100, 20, flags))
        self.assertEqual([XCE.pwm_brightness(5_000_000, level, 3) for level in range(4)],
                         [0, 250_000, 2_625_000, 5_000_000])
        self.assertLess(XCE.pwm_brightness(5000, 2, 3, curve=ps.Curve.PERCEPTUAL, timer_hz=10**6),
                        2625)
        self.assertRaises(ps.NoPwmError, SN03.pwm_clamp, 100_000, 0)

    def test_lamp(self):
        self.assertEqual(SN03.lamp_clamp(1000), ps.ClampedLamp(3000, ps.ClampFlag.RAISED))
        self.assertEqual([SN03.lamp_brightness(level, 3) for level in range(4)],
                         [0, 3000, 4250, 5500])


class Colour(unittest.TestCase):
    def test_codes(self):
        self.assertEqual(XCE.color_encode(6, 0xff8000), 63 << 12 | 32 << 6)
        self.assertEqual(XCE.color_decode(6, 63 << 12), 0xff0000)
        self.assertEqual(XCE.color_named(6, ps.Hue.RED, 61), 61 << 12)
        self.assertEqual(XCE.color_named(8, ps.Hue.CYAN), 0x00ffff)
        self.assertRaises(ps.NoDepthError, SN03.color_encode, 8, 0)

    def test_lanes(self):
        mapping = XCE.color_mapping(6)
        self.assertIs(mapping, ps.Mapping.JEIDA_18)
        self.assertEqual(XCE.lanes_encode(mapping, 63 << 12), (0x3f, 0, 0x40))
        self.assertEqual(ps.lanes_decode(mapping, [0x3f, 0, 0x40]), (63 << 12, ps.Control.DE))

    def test_rows(self):
        red, blue = b"\0\0\xff", b"\xff\0\0"
        self.assertEqual(XCE.row_encode(6, ps.PixelFormat.RGB888, red + blue),
                         array("I", [63 << 12, 63]))
        self.assertEqual(XCE.row_encode(8, ps.PixelFormat.RGB565, bytearray(b"\x1f\0"))[0], 255)
        self.assertEqual(list(XCE.row_dither(1, 2, ps.PixelFormat.XRGB8888, b"\xff" * 8)),
                         [0x3ffff] * 2)
        self.assertEqual(len(XCE.row_encode(6, ps.PixelFormat.RGB888, b"")), 0)


class Arguments(unittest.TestCase):
    def test_an_integer_is_never_cut_down_to_size(self):
        for attempt in (lambda: XCE.mode_check(replace(XGA, clock_hz=2**32 + 65_000_000)),
                        lambda: XCE.mode_fit([2**32 + 65_000_000]),
                        lambda: XCE.pwm_clamp(100_000, -1),
                        lambda: XCE.color_encode(2**32 + 6, 0),
                        lambda: XCE.interval_name(2**64),
                        lambda: XCE.power_schedule(Board(lacking_lines={32})),
                        lambda: XCE.trace_check([Event(0, 256)]),
                        lambda: ps.lanes_decode(ps.Mapping.JEIDA_18, [256, 0, 0]),
                        lambda: XCE.row_encode(6, ps.PixelFormat.RGB888, b"1234")):
            self.assertRaises(ps.ArgumentError, attempt)

    def test_a_float_is_refused_by_name(self):
        with self.assertRaisesRegex(TypeError, "clock_hz must be an integer, not float"):
            XCE.mode_check(replace(XGA, clock_hz=65e6))

    def test_the_wrong_record_is_refused_by_name(self):
        with self.assertRaisesRegex(TypeError, "expected Board, not Mode"):
            XCE.power_schedule(XGA)

    def test_line_masks_combine(self):
        board = Board(lacking_lines=ps.LineMask.BACKLIGHT_SUPPLY | ps.LineMask.BACKLIGHT_ENABLE)
        self.assertEqual([step.line for step in XCE.power_schedule(board).on],
                         [Line.VCC, Line.SIGNAL, Line.BACKLIGHT_PWM])

    def test_a_line_is_not_a_set_of_lines(self):
        for lines in (Line.BACKLIGHT_ENABLE, Line.VCC, Line.SIGNAL | Line.BACKLIGHT_PWM):
            with self.assertRaisesRegex(TypeError, "lacking_lines must be a set of lines"):
                XCE.power_schedule(Board(lacking_lines=lines))
            with self.assertRaisesRegex(TypeError, "initially_on must be a set of lines"):
                XCE.trace_check([], options=ps.TraceOptions(initially_on=lines))

    def test_an_edge_is_not_an_on_value(self):
        def signal_first(on):
            return XCE.trace_check([Event(0, Line.SIGNAL, on), Event(1000, Line.VCC, on)])

        for on in (True, 1, ps.Switched.ON):
            self.assertFalse(signal_first(on))
        sequencer = ps.Sequencer(XCE, print, board=Board(ps.BoardFlag.EXTERNAL_SIGNAL))
        for attempt in (signal_first, lambda on: XCE.line_ramp(Line.VCC, on),
                        lambda on: sequencer.edge(Line.SIGNAL, on)):
            for edge in ps.Edge:
                self.assertRaisesRegex(TypeError, f"not Edge.{edge.name}", attempt, edge)
        with self.assertRaisesRegex(TypeError, "needs an Edge"):
            XCE.trace_check([ps.TimedEdge(0, Line.VCC, ps.Switched.ON)])

    def test_a_missing_library_is_named(self):
        with self.assertRaisesRegex(OSError, "missing.so"):
            ps.PanelSet.load("any", os.path.join(os.path.dirname(__file__), "missing.so"))
