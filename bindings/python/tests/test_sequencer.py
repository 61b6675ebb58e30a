# SPDX-License-Identifier: MIT
"""The sequencer's callbacks, and what becomes of their exceptions."""

import time
import unittest
from unittest import mock

import panelspec as ps
from panelspec import Event, Line, Target

XCE = ps.find("G104XCE-LM1")


class Bench:
    """A board whose clock is about to pass 32 bits."""

    START_US = 2**32 - 5000

    def __init__(self):
        self.now_us = self.START_US
        self.events = []

    def switch(self, line, on):
        self.events.append(Event(self.now_us - self.START_US, line, on))

    def clock(self):
        return self.now_us

    def sleep(self, delay_us):
        self.now_us += delay_us

    def sequencer(self, **replaced):
        callbacks = {"switch": self.switch, "clock": self.clock, "sleep": self.sleep, **replaced}
        return ps.Sequencer(XCE, start=ps.Start.COLD, **callbacks)

    def as_system(self):
        return mock.patch.multiple(time, monotonic_ns=lambda: self.now_us * 1000,
                                   sleep=lambda seconds: self.sleep(round(seconds * 1e6)))


def raising(exception, callback, call_number):
    calls = []

    def wrapper(*arguments):
        calls.append(arguments)
        if len(calls) >= call_number:
            raise exception
        return callback(*arguments)
    return wrapper


class Sequencing(unittest.TestCase):
    def setUp(self):
        self.bench = Bench()

    def assert_times_ms(self, times):
        self.assertEqual([event.at_us // 1000 for event in self.bench.events], times)

    def assert_down_legally(self, sequencer):
        self.assertEqual(sequencer.lines_on, set())
        self.assertEqual(self.bench.events[-1].line, Line.VCC)
        self.assertTrue(XCE.trace_check(self.bench.events))

    def test_run(self):
        sequencer = self.bench.sequencer()
        sequencer.run(Target.ON)
        self.assert_times_ms([0, 10, 460, 520, 530])
        self.assertEqual(sequencer.lines_on, set(Line) - {Line.LIGHT})
        sequencer.run(Target.OFF)
        self.assert_down_legally(sequencer)

    def test_step(self):
        sequencer = self.bench.sequencer()
        while (wait_us := sequencer.step(Target.ON)) is not None:
            self.bench.sleep(wait_us)
        self.assert_times_ms([0, 10, 460, 520, 530])

    def test_the_system_keeps_the_time_by_default(self):
        with self.bench.as_system():
            ps.Sequencer(XCE, self.bench.switch, start=ps.Start.COLD).run(Target.ON)
        self.assert_times_ms([0, 10, 460, 520, 530])

    def test_a_failed_switch_is_the_cause_once_the_panel_is_down(self):
        failure = OSError("no such GPIO")

        def switch(line, on):
            if line == Line.BACKLIGHT_ENABLE and on:
                raise failure
            self.bench.switch(line, on)

        def stepping(target):
            while (wait_us := sequencer.step(target)) is not None:
                self.bench.sleep(wait_us)

        sequencer = self.bench.sequencer(switch=switch)
        for drive in (sequencer.run, stepping):
            with self.assertRaises(ps.CallbackError) as caught:
                drive(Target.ON)
            self.assertIs(caught.exception.__cause__, failure)
            self.assertIs(caught.exception.line, Line.BACKLIGHT_ENABLE)
            self.assert_down_legally(sequencer)

    def test_ctrl_c_takes_the_panel_down(self):
        sequencer = self.bench.sequencer(sleep=raising(KeyboardInterrupt, self.bench.sleep, 3))
        with self.bench.as_system(), self.assertRaises(KeyboardInterrupt):
            sequencer.run(Target.ON)
        self.assert_down_legally(sequencer)

    def test_a_broken_clock_takes_the_panel_down(self):
        sequencer = self.bench.sequencer(clock=raising(ZeroDivisionError, self.bench.clock, 6))
        with self.bench.as_system(), self.assertRaises(ps.CallbackError) as caught:
            sequencer.run(Target.ON)
        self.assertIsInstance(caught.exception.__cause__, ZeroDivisionError)
        self.assert_down_legally(sequencer)

    def test_a_late_step_names_its_interval(self):
        sequencer = self.bench.sequencer(sleep=lambda delay_us: self.bench.sleep(delay_us * 10))
        with self.assertRaisesRegex(ps.LateError, "T2"):
            sequencer.run(Target.ON)
        self.assertEqual(sequencer.lines_on, set())

    def test_assumed_figures_are_refused(self):
        self.assertRaises(ps.AssumedError, ps.Sequencer, ps.find("G104SN03 V0"), self.bench.switch)
