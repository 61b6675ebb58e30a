# SPDX-License-Identifier: MIT
"""A program for release 1.0, in the ways that an addition breaks most easily. It is never edited.

It gives fields by position, unpacks records, and goes through every line and ramp.
"""

import unittest
from dataclasses import astuple

import panelspec as ps
from panelspec import Basis, Breach, Edge, Line, Ramp, Range

XCE = ps.find("G104XCE-LM1")


class Release(unittest.TestCase):
    def test_modes(self):
        options = ps.FitOptions(0, ps.ModeFlag(0), 0, *[Range(0, 0)] * 7)
        xga = ps.Mode(65_000_000, 1024, 24, 136, 160, 768, 3, 6, 29, ps.ModeFlag(0))
        self.assertEqual(XCE.mode_fit([65_000_000], options), xga)
        self.assertEqual(XCE.mode_typical(), xga)

    def test_details(self):
        self.assertEqual(XCE.fact(ps.Key.ABSOLUTE_VCC), ps.Fact(-300, None, 4000, Basis.STATED))
        self.assertEqual(XCE.intervals()[1],
                         ps.Interval(0, None, 50_000, Line.VCC, Edge.SETTLED, Line.SIGNAL, Edge.ON,
                                     Basis.STATED, Basis.INFERRED, Breach.ERROR, "T2"))
        number, _connector, function, _index, _link, symbol = astuple(XCE.pins()[10])
        self.assertEqual((number, function, symbol), (11, ps.PinFunction.SELECT, "SEL6/8"))

    def test_schedules(self):
        ramps = {ramp: Range(0, 0) for ramp in Ramp}
        schedule = XCE.power_schedule(ps.Board(ps.BoardFlag(0), set(), 0, 0, ramps))
        self.assertEqual(list(schedule.ramp_us), list(Ramp))
        self.assertEqual(len(Ramp), 4)
        at_us, _latest_us, line, on, _latest_interval = astuple(schedule.on[1])
        self.assertEqual((at_us, line, on), (10_000, Line.SIGNAL, True))

    def test_sequencing(self):
        now_us, events = [0], []
        *_, pwm, _light = Line
        sequencer = ps.Sequencer(XCE, lambda line, on: events.append(ps.Event(now_us[0], line, on)),
                                 start=ps.Start.COLD, clock=lambda: now_us[0])
        while (wait_us := sequencer.step(ps.Target.ON)) is not None:
            now_us[0] += wait_us
        self.assertEqual(sequencer.lines_on, set(Line) - {Line.LIGHT})
        at_us, line, on = astuple(events[-1])
        self.assertEqual((at_us, line, on), (530_000, pwm, True))
        self.assertTrue(XCE.trace_check(events, None, ps.TraceOptions(0, set(), set(), 0)))
