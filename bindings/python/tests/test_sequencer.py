# SPDX-License-Identifier: MIT
"""The sequencer's callbacks, and what becomes of their exceptions."""

import functools
import time
import unittest
from concurrent.futures import Future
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

    def test_a_regulator_reports_its_edge_from_the_callback(self):
        def switch(line, on):
            self.bench.switch(line, on)
            if line == Line.VCC:
                switched_us = self.bench.now_us
                self.bench.sleep(8000)
                sequencer.edge(line, on, switched_us)

        sequencer = self.bench.sequencer(switch=switch)
        sequencer.run(Target.ON)
        self.assert_times_ms([0, 10, 460, 520, 530])

    def test_a_measured_ramp_is_judged_and_counted(self):
        def check(settled_us):
            return XCE.trace_check([Event(0, Line.VCC, True),
                                    ps.TimedEdge(settled_us, Line.VCC, ps.Edge.SETTLED),
                                    ps.TimedEdge(3000, Line.SIGNAL, ps.Edge.ON)])

        self.assertTrue(check(2000))
        finding, = check(100).findings
        self.assertEqual((XCE.interval_name(finding.interval), finding.limit), ("T1", 500))

    def test_a_with_block_powers_down(self):
        with self.assertRaises(ZeroDivisionError), self.bench.sequencer() as sequencer:
            sequencer.run(Target.ON)
            raise ZeroDivisionError
        self.assert_down_legally(sequencer)

    def test_a_callback_that_would_never_run_is_refused(self):
        async def coroutine(*_arguments):
            pass

        def generator(*_arguments):
            yield

        class Callable:
            __call__ = coroutine

        for name in ("switch", "clock", "sleep"):
            for callback in (coroutine, generator, Callable(), functools.partial(coroutine, 1)):
                with self.assertRaisesRegex(TypeError, f"{name} must be an ordinary function"):
                    self.bench.sequencer(**{name: callback})

        sequencer = self.bench.sequencer(switch=lambda line, on: coroutine(line, on))
        with self.assertRaises(ps.CallbackError) as caught:
            sequencer.run(Target.ON)
        self.assertIsInstance(caught.exception.__cause__, TypeError)

    def test_the_result_of_a_switch_is_ignored(self):
        for result in (False, 1, -1, "failed", Future(), (each for each in ())):
            sequencer = self.bench.sequencer(switch=lambda line, on: result)
            sequencer.run(Target.ON)
            self.assertEqual(len(sequencer.lines_on), 5)

    def test_assumed_values_are_refused(self):
        self.assertRaises(ps.AssumedError, ps.Sequencer, ps.find("G104SN03 V0"), self.bench.switch)


class Stages(unittest.TestCase):
    """The display controller owns the signal. The times are from the datasheet's section 6.2."""

    def setUp(self):
        self.bench = Bench()
        self.sequencer = self.bench.sequencer(board=ps.Board(ps.BoardFlag.EXTERNAL_SIGNAL))

    def set_signal(self, on):
        self.bench.sleep(5000)
        self.bench.switch(Line.SIGNAL, on)
        self.sequencer.edge(Line.SIGNAL, on)

    def test_a_whole_cycle_with_a_relight(self):
        self.sequencer.run(Target.PREPARED)
        self.set_signal(True)
        for target in (Target.ON, Target.DARK, Target.ON, Target.DARK):
            self.sequencer.run(target)
        self.set_signal(False)
        self.sequencer.run(Target.OFF)
        times_ms = [event.at_us // 1000 for event in self.bench.events]
        self.assertEqual(times_ms[:8], [0, 15, 465, 525, 535, 535, 545, 555])
        lines = [event.line for event in self.bench.events]
        self.assertEqual([lines.count(line) for line in (Line.VCC, Line.BACKLIGHT_PWM)], [2, 4])
        self.assertTrue(XCE.trace_check(self.bench.events))

    def test_waits_count_from_the_time_that_is_reported(self):
        self.sequencer.run(Target.PREPARED)
        started_us = self.bench.now_us + 5000
        self.bench.sleep(100_000)
        self.sequencer.edge(Line.SIGNAL, True, started_us)
        self.assertEqual(self.sequencer.step(Target.ON), 355_000)

    def test_vcc_stays_on_under_a_live_signal(self):
        self.sequencer.run(Target.PREPARED)
        self.sequencer.run(Target.ON)
        self.assertRaises(ps.SignalError, self.sequencer.run, Target.OFF)
        self.assertEqual(self.sequencer.lines_on, {Line.VCC, Line.SIGNAL})

    def test_a_signal_before_vcc_is_out_of_turn(self):
        self.assertRaises(ps.SignalError, self.set_signal, True)

    def test_ctrl_c_in_the_last_wait_takes_the_panel_down(self):
        sequencer = self.bench.sequencer(board=ps.Board(ps.BoardFlag.EXTERNAL_SIGNAL),
                                         sleep=raising(KeyboardInterrupt, self.bench.sleep, 1))
        with self.bench.as_system(), self.assertRaises(KeyboardInterrupt):
            sequencer.run(Target.PREPARED)
        self.assertEqual(sequencer.lines_on, set())
