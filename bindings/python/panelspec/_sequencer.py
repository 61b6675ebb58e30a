# SPDX-License-Identifier: MIT
"""Run the power sequence through Python callbacks."""

import operator
import time
from ctypes import c_uint32
from typing import AbstractSet, Callable, Optional

from ._convert import board_to_c, members
from ._generated import abi
from ._generated.constants import Line, Start, Status, Target
from ._generated.records import Board
from ._library import call, check, error
from ._panel import Panel


def _system_clock() -> int:
    return time.monotonic_ns() // 1000


def _system_sleep(delay_us: int) -> None:
    time.sleep(delay_us / 1e6)


class _Callbacks:
    """The caller's functions, as C calls them.

    An exception cannot cross C, so the first one is kept for later, and from then on no line
    goes on. That makes the library take the panel down, for which it still needs the time: where
    the caller's clock or sleep has raised, the system's take over for good.
    """

    def __init__(self, switch: Callable[[Line, bool], object], clock: Callable[[], int],
                 sleep: Callable[[int], object]) -> None:
        self._switch, self._clock, self._sleep = switch, clock, sleep
        self._last_us = 0
        self.raised: Optional[BaseException] = None
        self.switch = abi.panelspec_switch_fn(self._on_switch)
        self.clock = abi.panelspec_clock_fn(self._on_clock)
        self.sleep = abi.panelspec_sleep_fn(self._on_sleep)

    def now_us(self) -> int:
        return operator.index(self._clock())

    def _keep(self, exception: BaseException) -> None:
        if self.raised is None:
            self.raised = exception

    def _use_system_time(self) -> None:
        if self._clock is not _system_clock:
            offset_us = self._last_us - _system_clock()
            self._clock = lambda: _system_clock() + offset_us
        self._sleep = _system_sleep

    def _on_switch(self, _context: int, line: int, on: int) -> int:
        try:
            if on and self.raised is not None:
                return 1
            self._switch(Line(line), bool(on))
            return 0
        except BaseException as exception:
            self._keep(exception)
            return 1

    def _on_clock(self, _context: int) -> int:
        try:
            self._last_us = self.now_us()
        except BaseException as exception:
            self._keep(exception)
            self._use_system_time()
        return self._last_us % 2**32

    def _on_sleep(self, _context: int, delay_us: int) -> None:
        try:
            self._sleep(delay_us)
        except BaseException as exception:
            self._keep(exception)
            self._use_system_time()


class Sequencer:
    """Switches a panel's lines in the datasheet's order, at its times.

    switch(line, on) sets a line, and fails by raising. Switching off a line that is off must
    succeed. clock() gives whole microseconds since any moment, and sleep(delay_us) passes them;
    both default to the system's.

    A callback that raises during power-on takes the panel down. The exception then comes out as
    the cause of a CallbackError; Ctrl-C and SystemExit come out as themselves. An external signal
    that may be live stops that descent at Target.DARK.
    """

    def __init__(self, panel: Panel, switch: Callable[[Line, bool], object], *,
                 board: Optional[Board] = None, start: Start = Start.UNKNOWN,
                 clock: Callable[[], int] = _system_clock,
                 sleep: Callable[[int], object] = _system_sleep) -> None:
        self._panel = panel
        self._callbacks = _Callbacks(switch, clock, sleep)
        self._prepared = False
        self._state = abi.panelspec_sequencer()
        self._finish(call("sequencer_init", self._state, panel._address, board_to_c(board), start))

    def __repr__(self) -> str:
        lines = ", ".join(self._name(line) for line in sorted(self.lines_on))
        return f"<Sequencer {self._panel.name}, on: {lines or 'nothing'}>"

    @property
    def lines_on(self) -> AbstractSet[Line]:
        """The lines that may be on, counting those that the board cannot switch."""
        return members(Line, self._state.lines_on)

    def _name(self, line: Line) -> str:
        return self._panel.line_name(line).upper()

    def _finish(self, status: int, target: Optional[Target] = None) -> None:
        raised = self._callbacks.raised
        self._prepared = status == Status.OK and target == Target.PREPARED
        if status == Status.PENDING and isinstance(raised, Exception):
            return  # it comes out once the panel is down
        self._callbacks.raised = None
        if status == Status.CALLBACK and (raised is None or isinstance(raised, Exception)):
            line = Line(self._state.failed_line)
            raise error(status, self._name(line), line=line) from raised
        if raised is not None:
            raise raised
        if status < 0:
            raise self._panel._power_error(status, self._state.broken_interval)

    def step(self, target: Target) -> Optional[int]:
        """Make every step that is due, without blocking.

        Returns the microseconds until the next call is due, or None at the target.
        """
        wait_us = c_uint32()
        status = call("sequencer_step", self._state, target, self._callbacks.switch,
                      self._callbacks.clock, None, wait_us)
        self._finish(status, target)
        return wait_us.value if status == Status.PENDING else None

    def run(self, target: Target) -> None:
        """Step and sleep until the target is reached."""
        status = self._run(target)
        if (status == Status.OK and target == Target.PREPARED and not self._prepared
                and self._callbacks.raised is not None):
            # No line was left to refuse, and the caller will not now start the signal.
            call("sequencer_edge", self._state, Line.SIGNAL, False, self._callbacks.clock(None))
            target = Target.OFF
            status = self._run(target)
        self._finish(status, target)

    def _run(self, target: Target) -> int:
        return int(call("sequencer_run", self._state, target, self._callbacks.switch,
                        self._callbacks.clock, self._callbacks.sleep, None))

    def edge(self, line: Line, on: bool, at_us: Optional[int] = None) -> None:
        """Say when an edge really happened, by the sequencer's clock. The default is now.

        Call it from switch() for the line being switched, or between steps for an external signal.
        A SignalError means that the signal started or stopped out of turn.
        """
        at_us = self._callbacks.now_us() if at_us is None else operator.index(at_us)
        check(call("sequencer_edge", self._state, line, on, at_us % 2**32))
