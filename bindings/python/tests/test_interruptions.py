# SPDX-License-Identifier: MIT
"""Signal handlers and other threads, at each place where they can interrupt a sequencer."""

import ctypes
import itertools
import signal
import sys
import threading
import time
import unittest
from unittest import mock

import panelspec as ps
from panelspec import Line, Target
from test_sequencer import XCE, Bench

UP = [Line.VCC, Line.SIGNAL, Line.BACKLIGHT_SUPPLY, Line.BACKLIGHT_ENABLE, Line.BACKLIGHT_PWM]
LIBC = ctypes.CDLL(None)


class Stop(Exception):
    pass


def stop(*_arguments):
    raise Stop


def chain(exception):
    """The types of an exception, and of all that it came from."""
    if exception is None:
        return []
    return [type(exception)] + chain(exception.__cause__) + chain(exception.__context__)


class Interruptions(unittest.TestCase):
    def setUp(self):
        self.handle(signal.SIGINT, signal.default_int_handler)
        self.handle(signal.SIGTERM, lambda *_: sys.exit())
        self.handle(signal.SIGALRM, stop)

    def handle(self, number, handler):
        self.addCleanup(signal.signal, number, signal.signal(number, handler))

    def rig(self, interrupt=None, when=lambda count: False, **options):
        """Make a sequencer that calls interrupt() before the callbacks that when() chooses."""
        self.bench, self.count = Bench(), 0

        def hooked(callback):
            def hook(*arguments):
                self.count += 1
                if when(self.count):
                    interrupt()
                return callback(*arguments)
            return hook

        callbacks = {name: hooked(options.pop(name, getattr(self.bench, name)))
                     for name in ("switch", "clock", "sleep")}
        self.sequencer = self.bench.sequencer(**callbacks, **options)
        return self.sequencer

    def callbacks_in_power_on(self):
        self.rig().run(Target.ON)
        return range(1, self.count + 1)

    def assert_down_in_order(self):
        on = [event.line for event in self.bench.events if event.on]
        expected = [(line, True) for line in UP[:len(on)]] + [(line, False) for line in on[::-1]]
        self.assertEqual([(event.line, event.on) for event in self.bench.events], expected)
        self.assertEqual(XCE.trace_check(self.bench.events).findings, ())
        self.assertEqual(self.sequencer.lines_on, set())

    def finish_stepping(self, target):
        while (wait_us := self.sequencer.step(target)) is not None:
            self.bench.sleep(wait_us)


class Signals(Interruptions):
    def test_a_signal_in_any_callback(self):
        for at, (number, kinds) in itertools.product(self.callbacks_in_power_on(), (
                (signal.SIGINT, [KeyboardInterrupt]), (signal.SIGTERM, [SystemExit]),
                (signal.SIGALRM, [ps.CallbackError, Stop]))):
            with self.subTest(at=at, signal=number), mock.patch("panelspec._signals._ALARM_S", 60):
                self.rig(lambda: signal.raise_signal(number), lambda count: count == at)
                with self.assertRaises(kinds[0]) as caught:
                    self.sequencer.run(Target.ON)
                self.assertEqual(chain(caught.exception), kinds)
                self.assert_down_in_order()

    def signal_on_entry(self, at, functions=("_on_switch", "_on_clock")):
        """Raise SIGINT on the at-th entry to these functions, which no `try` in them can cover."""
        self.entered = 0

        def profile(frame, event, _argument):
            if event == "call" and frame.f_code.co_name in functions:
                self.entered += 1
                if self.entered == at:
                    signal.raise_signal(signal.SIGINT)

        sys.setprofile(profile)
        self.addCleanup(sys.setprofile, None)

    def test_a_signal_that_arrives_while_c_runs(self):
        self.signal_on_entry(None)
        self.rig().run(Target.ON)
        self.assertGreater(self.entered, 10)
        for at in range(1, self.entered + 1):
            with self.subTest(at=at, call="run"):
                self.signal_on_entry(at)
                self.assertRaises(KeyboardInterrupt, self.rig().run, Target.ON)
                self.assert_down_in_order()
            with self.subTest(at=at, call="step"):
                self.signal_on_entry(at)
                self.rig()
                self.assertRaises(KeyboardInterrupt, self.finish_stepping, Target.ON)
                self.finish_stepping(Target.OFF)
                self.assert_down_in_order()

    def test_a_signal_after_the_last_step(self):
        def switch(line, on):
            self.bench.switch(line, on)
            if line == Line.BACKLIGHT_PWM and on:
                self.signal_on_entry(1, ["_replace_handler"])

        self.assertRaises(KeyboardInterrupt, self.rig(switch=switch).run, Target.ON)
        self.assert_down_in_order()

    def test_ctrl_c_never_cuts_vcc_under_an_external_signal(self):
        self.rig(lambda: signal.raise_signal(signal.SIGINT), lambda count: count == 1008,
                 board=ps.Board(ps.BoardFlag.EXTERNAL_SIGNAL)).run(Target.PREPARED)
        self.bench.switch(Line.SIGNAL, True)
        self.count = 1000
        self.assertRaises(KeyboardInterrupt, self.sequencer.run, Target.ON)
        self.assertEqual(self.sequencer.lines_on, {Line.VCC, Line.SIGNAL})
        self.bench.switch(Line.SIGNAL, False)
        self.sequencer.edge(Line.SIGNAL, False)
        self.sequencer.run(Target.OFF)
        self.assert_down_in_order()

    def test_more_signals_do_not_disturb_the_power_down(self):
        def interrupt():
            signal.raise_signal(signal.SIGINT if self.count == first else signal.SIGTERM)

        for first in self.callbacks_in_power_on()[2:]:
            with self.subTest(first=first):
                self.rig(interrupt, lambda count: first <= count < first + 12)
                with self.assertRaises(SystemExit) as caught:
                    self.sequencer.run(Target.ON)
                self.assertIn(KeyboardInterrupt, chain(caught.exception))
                self.assert_down_in_order()

    def test_run_to_off_finishes_first(self):
        for at in range(1, 12):
            self.rig(lambda: signal.raise_signal(signal.SIGINT), lambda count: count == 1000 + at)
            self.sequencer.run(Target.ON)
            self.count = 1000
            self.assertRaises(KeyboardInterrupt, self.sequencer.run, Target.OFF)
            self.assert_down_in_order()

    def test_ctrl_c_outranks_a_switch_that_failed_earlier(self):
        def switch(line, on):
            self.bench.switch(line, on)
            if line == Line.BACKLIGHT_ENABLE and on:
                raise OSError
            if line == Line.SIGNAL and not on:
                signal.raise_signal(signal.SIGINT)

        with self.assertRaises(KeyboardInterrupt) as caught:
            self.rig(switch=switch).run(Target.ON)
        self.assertEqual(chain(caught.exception), [KeyboardInterrupt, ps.CallbackError, OSError])
        self.assert_down_in_order()

    def test_a_blocked_switch_can_be_interrupted_and_is_tried_again(self):
        def switch(line, on):
            if line == Line.BACKLIGHT_ENABLE and not on and blocked:
                time.sleep(0.01)
                signal.raise_signal(blocked.pop())
                self.fail("the switch was not interrupted")
            self.bench.switch(line, on)

        for number, kind in ((signal.SIGALRM, Stop), (signal.SIGINT, KeyboardInterrupt)):
            blocked = [number]
            self.rig(switch=switch).run(Target.ON)
            with mock.patch("panelspec._signals.STUCK_S", 0.005 if kind is not Stop else 60):
                self.assertRaises(kind, self.sequencer.run, Target.OFF)
            self.assert_down_in_order()

    def test_a_handler_that_a_callback_installs(self):
        def switch(line, on):
            self.bench.switch(line, on)
            if line == Line.VCC and on:
                signal.signal(signal.SIGINT, stop)

        self.signal_on_entry(5)
        self.assertRaises(ps.CallbackError, self.rig(switch=switch).run, Target.ON)
        self.assert_down_in_order()
        self.assertIs(signal.getsignal(signal.SIGINT), stop)

    def test_a_handler_that_returns_runs_once_and_changes_nothing(self):
        calls = []
        self.handle(signal.SIGUSR1, lambda *_: calls.append(self.count))
        self.rig(lambda: signal.raise_signal(signal.SIGUSR1), lambda count: True).run(Target.ON)
        self.assertEqual(len(calls), self.count)
        self.assertEqual([event.at_us // 1000 for event in self.bench.events],
                         [0, 10, 460, 520, 530])

    def test_handlers_are_left_as_they_were(self):
        self.handle(signal.SIGUSR1, stop)
        LIBC.signal(signal.SIGUSR1, ctypes.c_void_p(signal.SIG_IGN))  # as a C library might
        self.rig().run(Target.ON)
        self.assertIs(signal.getsignal(signal.SIGINT), signal.default_int_handler)
        self.assertIs(signal.getsignal(signal.SIGUSR1), stop)
        signal.raise_signal(signal.SIGUSR1)


class CompetingCalls(Interruptions):
    def test_off_from_a_signal_handler_wins(self):
        self.handle(signal.SIGTERM, lambda *_: self.sequencer.run(Target.OFF))
        for at, stepping in itertools.product(self.callbacks_in_power_on(), (False, True)):
            with self.subTest(at=at, stepping=stepping):
                self.rig(lambda: signal.raise_signal(signal.SIGTERM), lambda count: count == at)
                try:
                    (self.finish_stepping if stepping else self.sequencer.run)(Target.ON)
                except ps.OverruledError:
                    self.assert_down_in_order()
                else:  # stepping makes fewer callbacks
                    self.assertLess(self.count, at)

    def test_a_handler_may_power_down_and_exit(self):
        self.handle(signal.SIGTERM, lambda *_: sys.exit(self.sequencer.run(Target.OFF)))
        for at in self.callbacks_in_power_on():
            self.rig(lambda: signal.raise_signal(signal.SIGTERM), lambda count: count == at)
            self.assertRaises(SystemExit, self.sequencer.run, Target.ON)
            self.assert_down_in_order()

    def in_thread(self, function, *arguments):
        def attempt():
            try:
                self.results.append(function(*arguments))
            except ps.Error as failure:
                self.results.append(type(failure))

        thread = threading.Thread(target=attempt)
        thread.start()
        thread.join()

    def test_off_from_another_thread_wins_in_a_sleep_and_raises_in_a_stuck_callback(self):
        outcomes = set()
        for at in self.callbacks_in_power_on():
            self.results = []
            self.rig(lambda: self.in_thread(self.sequencer.run, Target.OFF),
                     lambda count: count == at)
            try:
                with mock.patch("panelspec._sequencer.STUCK_S", 0.001):
                    self.sequencer.run(Target.ON)
                self.assertEqual(self.results, [ps.OverruledError])
            except ps.OverruledError:
                self.assertEqual(self.results, [None])
                self.assert_down_in_order()
            outcomes.update(self.results)
        self.assertEqual(outcomes, {None, ps.OverruledError})

    def test_off_is_never_overruled(self):
        self.results = []

        def sleep(delay_us):
            if not self.bench.events[-1].on:
                self.in_thread(self.sequencer.run, Target.ON)
                self.in_thread(self.sequencer.step, Target.ON)
            self.bench.sleep(delay_us)

        self.rig(sleep=sleep).run(Target.ON)
        self.sequencer.run(Target.OFF)
        self.assertEqual(set(self.results), {ps.OverruledError})
        self.assert_down_in_order()

    def test_a_switch_cannot_call_run(self):
        def switch(line, on):
            self.bench.switch(line, on)
            if line == Line.SIGNAL and on:
                self.sequencer.run(Target.OFF)

        with self.assertRaises(ps.CallbackError) as caught:
            self.rig(switch=switch).run(Target.ON)
        self.assertIsInstance(caught.exception.__cause__, ps.OverruledError)
        self.assert_down_in_order()

    def test_a_switch_may_have_another_thread_report_its_edge(self):
        self.results = []
        self.rig(switch=lambda line, on: self.in_thread(self.sequencer.edge, line, on))
        self.sequencer.run(Target.ON)
        self.assertEqual(self.results, [None] * 5)
