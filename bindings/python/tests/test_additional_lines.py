# SPDX-License-Identifier: MIT
"""A made-up panel with twelve lines. Its spec has the schedule."""

import os
import pickle
import shlex
import subprocess
import tempfile
import unittest
from dataclasses import replace
from pathlib import Path

import panelspec as ps
from panelspec import Board, Line, LineKind, ModeFlag, Range, Target

FROZEN = Path(__file__).resolve().parents[3] / "tests/abi/frozen/1.1"
ORDER = ["vcc", "reset", "stby", "avdd", "vgl", "vgh", "vcom", "signal", "disp",
         "backlight_supply", "backlight_enable", "backlight_pwm"]
ON_MS = [0, 15, 25, 25, 32, 36, 40, 60, 100, 200, 210, 220]


class AdditionalLines(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        with tempfile.TemporaryDirectory() as scratch:
            library = Path(scratch, "libfrozen.so")
            subprocess.run([*shlex.split(os.environ.get("CC", "cc")), "-shared", "-fPIC",
                            f"-I{FROZEN}/include", FROZEN / "tables/frozen.c", "-o", library],
                           check=True)
            cls.panel = ps.Panel.load("frozen_panel_twelve_lines", library)

    def test_names_and_kinds(self):
        panel = self.panel
        self.assertEqual([panel.line_name(line) for line in panel.lines()], ORDER)
        self.assertIs(panel.line("vcc"), Line.VCC)
        self.assertIs(panel.line("reset"), Line(ps.LINE_FURTHER))
        self.assertIs(panel.line_kind(panel.line("reset")), LineKind.RESET)
        self.assertIs(pickle.loads(pickle.dumps(panel.line("vgh"))), panel.line("vgh"))
        self.assertRaisesRegex(ps.NotFoundError, "stby.*'standby'", panel.line, "standby")
        self.assertRaises(ps.NotFoundError, panel.line_name, Line(12))
        self.assertRaises(ps.NotFoundError, panel.line_ramp, panel.line("disp"), True)

    def test_schedule(self):
        schedule = self.panel.power_schedule()
        self.assertEqual([(self.panel.line_name(step.line), step.at_us // 1000)
                          for step in schedule.on], list(zip(ORDER, ON_MS)))
        self.assertEqual(schedule.ready_us, 644_000)

    def test_a_board_gives_an_additional_ramp(self):
        rise = self.panel.line_ramp(self.panel.line("avdd"), True)
        board = Board(lacking_lines={self.panel.line("stby")}, ramp_us={rise: Range(0, 2000)})
        self.assertEqual(self.panel.power_ramp(rise), Range(1000, 5000))
        self.assertEqual(self.panel.power_ramp(rise, board), Range(1000, 2000))
        step = self.panel.power_schedule(board).on[3]
        self.assertEqual((step.line, step.at_us), (self.panel.line("vgl"), 29_000))
        for ramp in (4, 30):
            self.assertRaises(ps.ArgumentError, self.panel.power_schedule,
                              Board(ramp_us={ramp: Range(1, 2)}))

    def test_the_wide_flag_never_makes_c_read_past_a_board(self):
        self.assertEqual(self.panel.power_schedule(Board(ps.BoardFlag.WIDE)),
                         self.panel.power_schedule())

    def test_frames(self):
        index = [interval.name for interval in self.panel.intervals()].index("T12")
        self.assertEqual(self.panel.interval_frames(index), Range(2, 0))
        self.assertEqual(self.panel.intervals()[index].min_us, 40_000)

    def test_an_additional_line_that_fails_is_named(self):
        now_us, events = [0], []

        def switch(line, on):
            events.append(ps.Event(now_us[0], line, on))
            if on and line == self.panel.line("disp"):
                self.assertIn("VGH", repr(sequencer))
                raise OSError

        sequencer = ps.Sequencer(self.panel, switch, start=ps.Start.COLD, clock=lambda: now_us[0])
        with self.assertRaisesRegex(ps.CallbackError, "DISP") as caught:
            while (wait_us := sequencer.step(Target.ON)) is not None:
                now_us[0] += wait_us
        self.assertIsInstance(caught.exception.__cause__, OSError)
        self.assertEqual([event.at_us // 1000 for event in events if event.on], ON_MS[:9])
        self.assertEqual(sequencer.lines_on, set())
        self.assertTrue(self.panel.trace_check(events))

    def test_polarities(self):
        wanted = self.panel.mode_polarities()
        self.assertEqual(wanted, ModeFlag.HSYNC_LOW | ModeFlag.VSYNC_HIGH | ModeFlag.DE_HIGH
                         | ModeFlag.SAMPLE_FALLING)
        mode = self.panel.mode_typical()
        self.assertTrue(self.panel.mode_check(replace(mode, flags=wanted)))
        finding, = self.panel.mode_check(replace(mode, flags=ModeFlag.DE_LOW)).findings
        self.assertEqual((finding.rule, finding.key), (ps.Rule.POLARITY, ps.Key.DE_ACTIVE))

    def test_bare_led_strings(self):
        self.assertEqual(self.panel.led_clamp(60_000), ps.ClampedLamp(50_000, ps.ClampFlag.LOWERED))
        self.assertEqual(self.panel.led_brightness(1, 9), 10_000)
        self.assertRaises(ps.NotStatedError, ps.find("G104XCE-LM1").led_clamp, 60_000)

    def test_straps(self):
        levels = {pin.symbol: self.panel.strap_level(index, 8).name
                  for index, pin in enumerate(self.panel.pins())}
        self.assertEqual(levels, {"L/R": "HIGH", "U/D": "LOW", "MODE": "HIGH", "VDD": "NONE"})
        self.assertIs(self.panel.strap_level(0, 8, ps.Scan.REVERSED), ps.Level.LOW)
